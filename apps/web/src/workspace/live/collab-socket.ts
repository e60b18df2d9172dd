import { HocuspocusProviderWebsocket } from '@hocuspocus/provider';

export class CollabSocket extends HocuspocusProviderWebsocket {
  private ended = false;

  constructor() {
    super({ url: `${location.origin.replace(/^http/, 'ws')}/collab`, maxDelay: 4000 });
    addEventListener('offline', this.reopen);
  }

  /** A dead socket takes half a minute to notice. A server on this same computer answers again at once. */
  private reopen = () => this.onClose({ event: { code: 4000, reason: 'offline' } });

  /** No queue: the next handshake carries every edit, and answers to queued ones would read as "saved" too early. */
  override send(message: unknown): void {
    if (this.webSocket?.readyState === WebSocket.OPEN) super.send(message);
  }

  /** The library's timer for reconnecting outlives `destroy`. */
  override async connect(): Promise<unknown> {
    return this.ended ? undefined : super.connect();
  }

  override destroy(): void {
    this.ended = true;
    removeEventListener('offline', this.reopen);
    super.destroy();
  }
}
