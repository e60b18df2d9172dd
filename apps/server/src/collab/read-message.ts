import { MessageType } from '@hocuspocus/server';
import { createDecoder, readVarString, readVarUint, readVarUint8Array } from 'lib0/decoding';
import * as Y from 'yjs';

const SYNC_STEP_1 = 0;
const SYNC_STEP_2 = 1;
const SYNC_UPDATE = 2;

// Stateless messages are left out: Hocuspocus would relay them even from a viewer.
const WITHOUT_CONTENT = [
  MessageType.Awareness,
  MessageType.QueryAwareness,
  MessageType.Auth,
  MessageType.CLOSE,
];

/** Yjs decodes some updates that it then fails on halfway through applying. One of those would spoil the log. */
function isWellFormed({ structs, ds }: ReturnType<typeof Y.decodeUpdate>): boolean {
  const isPossible = (struct: (typeof structs)[number]) => {
    if (!(struct.length > 0)) return false;
    if (!(struct instanceof Y.Item)) return true;
    const { client, clock } = struct.id;
    const references = [struct.origin, struct.rightOrigin, struct.parent];
    return references.every((id) => !(id instanceof Y.ID) || id.client !== client || id.clock < clock);
  };
  return structs.every(isPossible) && [...ds.clients.values()].flat().every(({ len }) => len > 0);
}

/** Whether the update holds anything, having checked it. Throws if it is malformed. */
export function checkUpdate(update: Uint8Array): boolean {
  const decoded = Y.decodeUpdate(update);
  if (!isWellFormed(decoded)) throw new Error('The update is malformed');
  return decoded.structs.length > 0 || decoded.ds.clients.size > 0;
}

/** The update in a Hocuspocus message, if it has one that `doc` may lack. Throws if the message is malformed. */
export function updateIn(message: Uint8Array, doc: Y.Doc): Uint8Array | undefined {
  const decoder = createDecoder(message);
  readVarString(decoder);
  const type = readVarUint(decoder);
  if (WITHOUT_CONTENT.includes(type)) return undefined;
  if (type !== MessageType.Sync && type !== MessageType.SyncReply)
    throw new Error(`Unknown message type ${type}`);

  const step = readVarUint(decoder);
  if (step === SYNC_STEP_1) return undefined;
  if (step !== SYNC_STEP_2 && step !== SYNC_UPDATE) throw new Error(`Unknown sync step ${step}`);
  const update = readVarUint8Array(decoder);
  // lib0 reads past the end of a message that lies in a larger buffer.
  if (decoder.pos > message.length) throw new Error('The message is cut short');
  if (!checkUpdate(update)) return undefined;
  // On connecting, a client repeats every deletion that it knows of.
  return step === SYNC_STEP_2 && Y.snapshotContainsUpdate(Y.snapshot(doc), update) ? undefined : update;
}
