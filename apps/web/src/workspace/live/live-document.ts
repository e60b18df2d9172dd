import type { onCloseParameters } from '@hocuspocus/provider';
import { IndexeddbPersistence } from 'y-indexeddb';
import * as Y from 'yjs';
import { CollabProvider } from './collab-provider.ts';
import { CollabSocket } from './collab-socket.ts';
import { copyName, removeMark, setMark, unsentMark, unsentMarks } from './local-copies.ts';
import { checkPresence } from './presence.ts';

export type Awareness = NonNullable<CollabProvider['awareness']>;

export interface LiveState {
  /** There is content to show, from the server or from this browser's copy. */
  loaded: boolean;
  connection: 'connecting' | 'online' | 'offline';
  /** The server's last answer. Unknown until it has given one. */
  access?: 'edit' | 'view' | 'none';
  /** This browser holds edits that the server has not acknowledged. */
  unsent: boolean;
  /** The server refused them for their size. */
  tooLarge?: boolean;
}

/** The origin of this person's edits. Undo follows it and leaves teammates' edits alone. */
export const OWN_EDIT = 'own-edit';

/** The closing codes for a message and for a document that is too large. */
const TOO_LARGE = [1009, 4413];

/** A private window may never open the local copy. */
const COPY_WAIT_MILLISECONDS = 2000;

/** One open document of any kind: its content, its socket, its copy in the browser and this person's undo. */
export class LiveDocument {
  readonly doc = new Y.Doc();
  readonly undo = new Y.UndoManager(this.doc, { trackedOrigins: new Set([OWN_EDIT]) });
  readonly awareness: Awareness;
  private readonly socket = new CollabSocket();
  private readonly provider: CollabProvider;
  private readonly copy: IndexeddbPersistence;
  private readonly marks: Set<string>;
  private readonly listeners = new Set<() => void>();
  private state: LiveState;
  private closed = false;

  constructor(
    readonly id: string,
    userId: string,
  ) {
    const name = copyName(userId, id);
    // Read before the copy, so that every edit they stand for is among those that this tab sends.
    this.marks = new Set(unsentMarks(name));
    this.state = { loaded: false, connection: 'connecting', unsent: this.marks.size > 0 };
    this.copy = new IndexeddbPersistence(name, this.doc);
    this.provider = new CollabProvider({
      name: id,
      document: this.doc,
      websocketProvider: this.socket,
      token: 'cookie',
      onAuthenticated: ({ scope }) => this.set({ access: scope === 'readonly' ? 'view' : 'edit' }),
      onAuthenticationFailed: () => this.loseAccess(),
      onSynced: () => {
        this.set({ loaded: true, connection: 'online' });
        // Teammates were told that we had left, and take only a newer word.
        this.awareness.setLocalState(this.awareness.getLocalState());
      },
      onOpen: () => this.forgetTeammates(),
      onUnsyncedChanges: ({ number }) => number === 0 && this.acknowledge(),
    });
    this.awareness = this.provider.awareness!;
    this.awareness.on('change', () => checkPresence(this.awareness));
    this.socket.on('disconnect', () => this.set({ connection: 'offline' }));
    this.socket.on(
      'close',
      ({ event }: onCloseParameters) => TOO_LARGE.includes(event.code) && this.giveUp(),
    );

    this.doc.on('update', (_update, origin) => {
      if (origin === this.copy) this.set({ loaded: true });
      else if (origin !== this.provider) this.markUnsent(unsentMark(name, this.doc.clientID));
    });
    const waited = new Promise((resolve) => setTimeout(resolve, COPY_WAIT_MILLISECONDS));
    void Promise.race([this.copy.whenSynced, waited]).then(() => this.closed || this.provider.attach());
  }

  getState = (): LiveState => this.state;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Forgets this browser's copy, with any edits that the server would not take. */
  async discardCopy(): Promise<void> {
    this.clearMarks();
    await this.copy.clearData();
  }

  close(): void {
    this.closed = true;
    this.provider.destroy();
    this.socket.destroy();
    this.doc.destroy();
  }

  private set(change: Partial<LiveState>): void {
    const keys = Object.keys(change) as (keyof LiveState)[];
    if (keys.every((key) => change[key] === this.state[key])) return;
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }

  private markUnsent(mark: string): void {
    if (!this.marks.has(mark)) setMark(mark);
    this.marks.add(mark);
    this.set({ unsent: true });
  }

  private clearMarks(): void {
    this.marks.forEach(removeMark);
    this.marks.clear();
  }

  private acknowledge(): void {
    if (this.copy.synced) this.clearMarks();
    this.set({ unsent: false });
  }

  /** Or their presence, which has not changed, would be taken for old news when the socket is back. */
  private forgetTeammates(): void {
    const { meta, clientID } = this.awareness;
    for (const client of meta.keys()) if (client !== clientID) meta.delete(client);
  }

  /** Each new socket would send the same edits. */
  private giveUp(): void {
    this.socket.destroy();
    this.set({ tooLarge: true, connection: 'offline' });
  }

  private loseAccess(): void {
    this.socket.destroy();
    this.set({ access: 'none' });
    // The session may only have expired, so unsent edits wait for the next sign-in.
    if (!this.state.unsent) void this.discardCopy();
  }
}
