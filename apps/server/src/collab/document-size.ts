import * as Y from 'yjs';
import type { Edit } from './read-message.ts';

export const MAX_DOCUMENT_BYTES = 8 << 20;

/** Deleting is the way out of a full document. */
const ROOM_TO_DELETE = 1 << 20;

/** At least the size of each copy. Measuring means encoding it whole, so that is done only near the limit. */
const bounds = new WeakMap<Y.Doc, { bytes: number }>();

const measure = (doc: Y.Doc) => Y.encodeStateAsUpdate(doc).length;

function boundOf(doc: Y.Doc) {
  const known = bounds.get(doc);
  if (known) return known;
  const bound = { bytes: measure(doc) };
  doc.on('update', ({ length }) => (bound.bytes += length));
  bounds.set(doc, bound);
  return bound;
}

/** Counts an edit that is on its way into the document, unless it would make the document too large. */
export function makeRoom(doc: Y.Doc, { data, replicas }: Edit): boolean {
  const most = MAX_DOCUMENT_BYTES + (replicas.length ? 0 : ROOM_TO_DELETE) - data.length;
  const bound = boundOf(doc);
  if (bound.bytes > most) bound.bytes = measure(doc);
  if (bound.bytes > most) return false;
  bound.bytes += data.length;
  return true;
}
