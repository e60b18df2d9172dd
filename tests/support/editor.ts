import { HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { CollabProvider } from '../../apps/web/src/workspace/live/collab-provider.ts';
import { until } from './until.ts';

/** As the page's socket: the answers to queued edits would read as "saved" before the handshake is stored. */
class Socket extends HocuspocusProviderWebsocket {
  send(message) {
    if (this.webSocket?.readyState === WebSocket.OPEN) super.send(message);
  }

  async connect() {
    return this.ended ? undefined : super.connect();
  }

  destroy() {
    this.ended = true;
    super.destroy();
  }
}

/** A client of /collab as a page would make it. */
export function createEditor(url: string, token: string, name: string, headers = {}) {
  const state = { refused: false, closeCodes: [] as number[] };
  const socket = new Socket({
    url: `${url.replace('http', 'ws')}/collab`,
    WebSocketPolyfill: class extends WebSocket {
      constructor(address: string) {
        super(address, { headers });
        this.on('error', () => {}).on('close', (code) => state.closeCodes.push(code));
      }
    },
    delay: 50,
    minDelay: 50,
    maxDelay: 200,
  });
  const onAuthenticationFailed = () => (state.refused = true);
  const provider = new CollabProvider({ websocketProvider: socket, name, token, onAuthenticationFailed });
  provider.attach();
  const text = provider.document.getText('source');
  const close = () => {
    provider.destroy();
    socket.destroy();
  };

  return Object.assign(state, {
    provider,
    socket,
    text,
    close,
    source: () => text.toString(),
    type: (addition: string) => text.insert(text.length, addition),
    saved: () => until(() => provider.isSynced && !provider.hasUnsyncedChanges),
  });
}

/** An editor that is closed when the test ends. */
export function connectEditor(...address: Parameters<typeof createEditor>) {
  const editor = createEditor(...address);
  onTestFinished(editor.close);
  return editor;
}

export async function openEditor(...address: Parameters<typeof connectEditor>) {
  const editor = connectEditor(...address);
  await editor.saved();
  return editor;
}
