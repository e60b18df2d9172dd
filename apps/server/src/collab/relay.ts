import { randomUUID } from 'node:crypto';
import type { Document, Extension } from '@hocuspocus/server';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { applyAwarenessUpdate, encodeAwarenessUpdate } from 'y-protocols/awareness';
import type { OpenDocuments } from './open-documents.ts';
import type { Bus } from './redis-bus.ts';
import type { StoredUpdate } from './update-log.ts';

/** Two releases talk during a rolling upgrade, so a kind keeps its number, and an unknown kind is skipped. */
const KIND = { update: 0, presence: 1, whoIsThere: 2 };

const RELAYED = Symbol('relayed');

const channelOf = (documentId: string) => `sintez:${documentId}`;

type PresenceChange = Record<'added' | 'updated' | 'removed', number[]>;

/**
 * Carries stored updates and presence to the other nodes that have a document open. Hocuspocus's Redis extension
 * would take three messages for an edit, and does not outlive Redis.
 */
export function createRelay(bus: Bus, open: OpenDocuments) {
  const node = randomUUID();

  function send(documentId: string, kind: number, write?: (encoder: encoding.Encoder) => void): void {
    const message = encoding.encode((encoder) => {
      encoding.writeVarString(encoder, node);
      encoding.writeVarUint(encoder, kind);
      write?.(encoder);
    });
    bus.send(channelOf(documentId), message);
  }

  function sendPresence({ name, awareness }: Document, clients: number[]): void {
    if (!clients.length) return;
    const update = encodeAwarenessUpdate(awareness, clients);
    send(name, KIND.presence, (encoder) => encoding.writeVarUint8Array(encoder, update));
  }

  const introduceOurs = (document: Document) =>
    sendPresence(
      document,
      [...document.connections.values()].flatMap(({ clients }) => [...(clients as Set<number>)]),
    );

  function receive(document: Document, message: Uint8Array): void {
    const decoder = decoding.createDecoder(message);
    if (decoding.readVarString(decoder) === node) return;
    const kind = decoding.readVarUint(decoder);
    if (kind === KIND.whoIsThere) introduceOurs(document);
    if (kind === KIND.presence)
      applyAwarenessUpdate(document.awareness, decoding.readVarUint8Array(decoder), RELAYED);
    if (kind === KIND.update)
      open.show(document.name, {
        id: decoding.readBigInt64(decoder),
        data: decoding.readVarUint8Array(decoder),
      });
  }

  const extension: Extension = {
    async afterLoadDocument({ document }) {
      const channel = channelOf(document.name);
      document.awareness.on('update', ({ added, updated, removed }: PresenceChange, origin: unknown) => {
        // That we have not heard of somebody for long does not mean that their own node has not.
        if (origin !== RELAYED && origin !== 'timeout')
          sendPresence(document, [...added, ...updated, ...removed]);
      });
      document.once('destroy', () => bus.leave(channel));
      bus.join(channel, {
        onMessage: (message) => receive(document, message),
        onJoin() {
          send(document.name, KIND.whoIsThere);
          introduceOurs(document);
        },
      });
    },
  };

  return {
    extension,
    sendUpdate: (documentId: string, { id, data }: StoredUpdate) =>
      send(documentId, KIND.update, (encoder) => {
        encoding.writeBigInt64(encoder, id);
        encoding.writeVarUint8Array(encoder, data);
      }),
  };
}
