import { MessageType } from '@hocuspocus/server';
import { createDecoder, readVarString, readVarUint, readVarUint8Array } from 'lib0/decoding';
import * as Y from 'yjs';

const SYNC_STEP_1 = 0;
const SYNC_STEP_2 = 1;
const SYNC_UPDATE = 2;

const MAX_PRESENCE_BYTES = 1 << 20;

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
    const { client, clock } = struct.id;
    if (!(struct.length > 0) || ![client, clock + struct.length].every(Number.isSafeInteger)) return false;
    if (!(struct instanceof Y.Item)) return true;
    const references = [struct.origin, struct.rightOrigin, struct.parent];
    return references.every((id) => !(id instanceof Y.ID) || id.client !== client || id.clock < clock);
  };
  return structs.every(isPossible) && [...ds.clients.values()].flat().every(({ len }) => len > 0);
}

export interface Edit {
  data: Uint8Array;
  /** Whose insertions it holds. None, if it only deletes. */
  replicas: number[];
}

/** The update as an edit, unless it is empty. Throws if it is malformed. */
export function checkUpdate(data: Uint8Array): Edit | undefined {
  const decoded = Y.decodeUpdate(data);
  if (!isWellFormed(decoded)) throw new Error('The update is malformed');
  const replicas = [...new Set(decoded.structs.map(({ id }) => id.client))];
  return replicas.length || decoded.ds.clients.size ? { data, replicas } : undefined;
}

/** The edit in a Hocuspocus message, if it has one that `doc` may lack. Throws if the message is malformed. */
export function editIn(message: Uint8Array, doc: Y.Doc): Edit | undefined {
  const decoder = createDecoder(message);
  readVarString(decoder);
  const type = readVarUint(decoder);
  if (WITHOUT_CONTENT.includes(type)) {
    if (message.length > MAX_PRESENCE_BYTES) throw new Error('The presence is too long');
    return undefined;
  }
  if (type !== MessageType.Sync && type !== MessageType.SyncReply)
    throw new Error(`Unknown message type ${type}`);

  const step = readVarUint(decoder);
  if (step === SYNC_STEP_1) return undefined;
  if (step !== SYNC_STEP_2 && step !== SYNC_UPDATE) throw new Error(`Unknown sync step ${step}`);
  const update = readVarUint8Array(decoder);
  // lib0 reads past the end of a message that lies in a larger buffer.
  if (decoder.pos > message.length) throw new Error('The message is cut short');
  const edit = checkUpdate(update);
  // On connecting, a client repeats every deletion that it knows of.
  return edit && step === SYNC_STEP_2 && Y.snapshotContainsUpdate(Y.snapshot(doc), update) ? undefined : edit;
}
