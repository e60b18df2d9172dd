import type { WebSocket } from 'ws';

/** What every Hocuspocus hook gets as its `context`. */
export interface SocketContext {
  socket: WebSocket;
}

export const CLOSE = {
  malformed: { code: 1007, reason: 'Malformed message' },
  serverFault: { code: 1011, reason: 'Try again' },
  accessChanged: { code: 4403, reason: 'Access changed' },
  tooLarge: { code: 4413, reason: 'The document is too large' },
  tooFast: { code: 4429, reason: 'Too many messages' },
  unused: { code: 4408, reason: 'No document is open' },
} as const;

export type Close = (typeof CLOSE)[keyof typeof CLOSE];

/**
 * Closes the socket itself. Hocuspocus would only detach the document, and the provider would then neither
 * reconnect nor send its unacknowledged edits again. Returns what a hook throws to stop without a console message.
 */
export function closeSocket({ socket }: SocketContext, close: Close): Close {
  socket.close(close.code, close.reason);
  return close;
}
