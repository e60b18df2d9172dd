import { HocuspocusProvider } from '@hocuspocus/provider';

type PresenceChange = Record<'added' | 'updated' | 'removed', number[]>;

export class CollabProvider extends HocuspocusProvider {
  /** The library would send each teammate's cursor back to the server, so traffic would grow as the team squared. */
  override awarenessUpdateHandler({ added, updated, removed }: PresenceChange, origin: unknown): void {
    const own = [...added, ...updated, ...removed].filter((client) => client === this.document.clientID);
    if (own.length) super.awarenessUpdateHandler({ added: [], updated: own, removed: [] }, origin);
  }
}
