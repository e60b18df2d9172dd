import { InputError } from '@sintez/core/derivation';
import { kindOf, type DocumentSnapshot } from '@sintez/documents';
import type { Document, SubmittedDocument } from '../generated/prisma/client.ts';
import { oncePer } from '../graphql/batch.ts';
import type { Services } from '../services.ts';
import type { Reading } from './design-tasks.ts';

export type DesignRow = Document | SubmittedDocument;

// Kept by row object, so all the fields of one answer describe one text, and the next answer reads anew.
const snapshots = new WeakMap<DesignRow, Promise<DocumentSnapshot>>();
const readings = new WeakMap<DesignRow, Promise<Reading>>();

export const snapshotOf = (row: DesignRow, { liveDocuments }: Services): Promise<DocumentSnapshot> =>
  oncePer(snapshots, row, async () => {
    const kind = kindOf(row.kind);
    return 'snapshot' in row ? kind.parse(row.snapshot) : liveDocuments.read(row.id, kind.snapshot);
  });

export const readingOf = (row: DesignRow, services: Services): Promise<Reading> =>
  oncePer(readings, row, async () => services.compute('read', await snapshotOf(row, services)));

/** The functions of a document. A text that cannot be read is refused with its first fault. */
export async function specOf(row: DesignRow, services: Services) {
  const { spec, diagnostics } = await readingOf(row, services);
  if (!spec) throw new InputError(diagnostics[0]!);
  return spec;
}
