import type { DocumentSnapshot } from '@sintez/documents';

/** Stands for a document that is in the bin or gone. */
const MISSING = 'missing';

/** The same content, naming other documents by their new ids. */
export function repoint(
  snapshot: DocumentSnapshot,
  ids: ReadonlyMap<string, string>,
  lost = (_id: string) => MISSING,
): DocumentSnapshot {
  if (snapshot.kind !== 'CIRCUIT') return snapshot;
  const parts = snapshot.parts.map((part) =>
    part.kind === 'subcircuit' ? { ...part, document: ids.get(part.document) ?? lost(part.document) } : part,
  );
  return { ...snapshot, parts };
}
