import type { Hocuspocus } from '@hocuspocus/server';
import { createDecoder, readVarString } from 'lib0/decoding';
import type { WebSocket } from 'ws';
import { messageRate } from '../http/message-rate.ts';
import { MAX_DOCUMENT_BYTES } from './document-size.ts';
import { CLOSE, closeSocket, type Close } from './socket-context.ts';

/** The standard provider echoes each teammate's cursor, so a busy document alone makes hundreds a second. */
export const MESSAGE_RATE = { perSecond: 500, burst: 3000 };

/** A longer message counts as one for each such part. */
const PART_BYTES = 16 << 10;

const MAX_DOCUMENTS = 100;
const UNUSED_MILLISECONDS = 20_000;

function documentNamedIn(message: Uint8Array): string | undefined {
  try {
    return readVarString(createDecoder(message));
  } catch {
    return undefined;
  }
}

/** Call it before Hocuspocus takes the socket. Hocuspocus would keep a stranger's socket, and all that it sends. */
export function limitSocket(socket: WebSocket, { documents }: Hocuspocus): void {
  const allowed = messageRate(MESSAGE_RATE);
  const named = new Set<string>();
  const isOpen = (name: string) => documents.get(name)?.connections.has(socket);
  let unadmittedBytes = 0;

  function faultOf(message: Buffer): Close | undefined {
    if (!allowed(1 + Math.floor(message.length / PART_BYTES))) return CLOSE.tooFast;
    const name = documentNamedIn(message);
    if (name === undefined) return CLOSE.malformed;
    if (isOpen(name)) return undefined;
    unadmittedBytes += message.length;
    return named.add(name).size > MAX_DOCUMENTS || unadmittedBytes > MAX_DOCUMENT_BYTES
      ? CLOSE.tooFast
      : undefined;
  }

  // Not a listener, which could not keep a message from the others, nor those that follow the closing frame.
  const emit = socket.emit.bind(socket);
  socket.emit = (event: string | symbol, ...rest: unknown[]) => {
    // Hocuspocus emits again, without the flag of ws, what it held back during admission.
    if (event !== 'message' || rest.length === 1) return emit(event, ...rest);
    if (socket.readyState !== socket.OPEN) return false;
    const fault = faultOf(rest[0] as Buffer);
    if (fault) closeSocket({ socket }, fault);
    return !fault && emit(event, ...rest);
  };

  const timer = setInterval(() => {
    if (![...named].some(isOpen)) closeSocket({ socket }, CLOSE.unused);
  }, UNUSED_MILLISECONDS).unref();
  socket.once('close', () => clearInterval(timer));
}
