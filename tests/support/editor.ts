import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { until } from './until.ts';

/** A client of /collab as a page would make it. It is closed when the test ends. */
export function connectEditor(url: string, token: string, name: string, headers = {}) {
  const state = { refused: false, closeCodes: [] as number[] };
  const socket = new HocuspocusProviderWebsocket({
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
  const provider = new HocuspocusProvider({ websocketProvider: socket, name, token, onAuthenticationFailed });
  provider.attach();
  const text = provider.document.getText('source');
  const close = () => {
    provider.destroy();
    socket.destroy();
  };
  onTestFinished(close);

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

export async function openEditor(...address: Parameters<typeof connectEditor>) {
  const editor = connectEditor(...address);
  await editor.saved();
  return editor;
}
