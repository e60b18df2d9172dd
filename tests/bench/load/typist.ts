import { EventEmitter, once } from 'node:events';
import { MessageType } from '@hocuspocus/server';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { WebSocket } from 'ws';
import * as Y from 'yjs';

const SYNC_UPDATE = 2;

export interface Seat {
  token: string;
  documentId: string;
}

/** An editor that sends and reads nothing but acknowledgements, so that the server is the slower side. */
export async function connectTypist(url: string, { token, documentId }: Seat, doc = new Y.Doc()) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/collab`);
  const heard = new EventEmitter();
  let unsaved = 0;
  const send = (type: number, step: number, content: Uint8Array) =>
    socket.send(
      encoding.encode((encoder) => {
        encoding.writeVarString(encoder, documentId);
        encoding.writeVarUint(encoder, type);
        encoding.writeVarUint(encoder, step);
        encoding.writeVarUint8Array(encoder, content);
      }),
    );
  socket.on('message', (message: Buffer) => {
    const type = decoding.readVarUint(decoding.createDecoder(message.subarray(1 + documentId.length)));
    if (type === MessageType.Auth) heard.emit('admitted');
    if (type === MessageType.SyncStatus && --unsaved === 0) heard.emit('saved');
  });
  socket.on('close', (code) => unsaved && heard.emit('error', new Error(`The socket closed with ${code}`)));
  await once(socket, 'open');
  send(MessageType.Auth, 0, Buffer.from(token));
  await once(heard, 'admitted');

  function onUpdate(update: Uint8Array): void {
    unsaved++;
    send(MessageType.Sync, SYNC_UPDATE, update);
  }
  doc.on('update', onUpdate);
  return {
    text: doc.getText('source'),
    saved: () => once(heard, 'saved'),
    close(): void {
      doc.off('update', onUpdate);
      socket.close();
    },
  };
}
