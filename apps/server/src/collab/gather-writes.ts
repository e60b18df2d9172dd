import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';

/** One commit brings a socket its acknowledgement and its teammates' edits together. They leave in one system call. */
export function gatherWrites(socket: WebSocket, wire: Socket): void {
  const send = socket.send.bind(socket) as (...message: unknown[]) => void;
  socket.send = (...message: unknown[]) => {
    if (!wire.writableCorked) {
      wire.cork();
      setImmediate(() => wire.uncork());
    }
    send(...message);
  };
}
