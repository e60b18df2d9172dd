import { InputError } from '@sintez/core/derivation';
import { kindOf, type DocumentSnapshot } from '@sintez/documents';
import type { Document, SubmittedDocument } from '../generated/prisma/client.ts';
import { oncePer } from '../graphql/batch.ts';
import type { Context } from '../graphql/context.ts';
import type { Services } from '../services.ts';
import { designKind } from './kinds/index.ts';
import type { Content, Reading } from './kinds/kind.ts';

export type DesignRow = Document | SubmittedDocument;

/** A live or a submitted document that the viewer may read. */
export const requireDesign = async (id: string, { policy }: Context): Promise<DesignRow> =>
  (await policy.find('document', id)) ?? policy.require('read', 'submittedDocument', id);

// Kept by row object, so all the fields of one answer describe one text, and the next answer reads anew.
const snapshots = new WeakMap<DesignRow, Promise<DocumentSnapshot>>();
const contents = new WeakMap<DesignRow, Promise<Content>>();
const readings = new WeakMap<DesignRow, Promise<Reading>>();

export const snapshotOf = (row: DesignRow, { liveDocuments }: Services): Promise<DocumentSnapshot> =>
  oncePer(snapshots, row, async () => {
    const kind = kindOf(row.kind);
    return 'snapshot' in row ? kind.parse(row.snapshot) : liveDocuments.read(row.id, kind.snapshot);
  });

/** A submitted snapshot carries its document's id, because the column is cleared when that document is destroyed. */
export const frozenSnapshotOf = async (row: Document, services: Services) => ({
  ...(await snapshotOf(row, services)),
  id: row.id,
});

export const idOf = (row: DesignRow): string =>
  'snapshot' in row ? ((row.snapshot as { id?: string }).id ?? row.id) : row.id;

/** Whoever may read a document may read these too. */
const siblingsOf = (row: DesignRow, { loaders }: Context): Promise<DesignRow[]> =>
  'snapshot' in row ? loaders.submittedDocuments(row.submissionId) : loaders.documents(row.projectId);

/** A document with those that it uses: of its own project, or of its own submission. */
const contentIn = (row: DesignRow, context: Context): Promise<Content> =>
  oncePer(contents, row, async () => {
    const read = async (one: DesignRow) => ({
      id: idOf(one),
      title: one.title,
      snapshot: await snapshotOf(one, context),
    });
    const own = await read(row);
    const { uses = () => [] } = designKind(row.kind);
    const wanted = new Set(uses(own.snapshot));
    const siblings = wanted.size ? await siblingsOf(row, context) : [];
    const others = new Map(siblings.filter(({ kind }) => kind === row.kind).map((one) => [idOf(one), one]));
    others.delete(own.id);
    const used = [];
    for (const id of wanted) {
      const other = others.get(id);
      if (!other) continue;
      const entry = await read(other);
      used.push(entry);
      for (const next of uses(entry.snapshot)) wanted.add(next);
    }
    return { ...own, used };
  });

const projectIdOf = async (row: DesignRow, { loaders }: Context) =>
  'snapshot' in row ? (await loaders.submission(row.submissionId))!.projectId : row.projectId;

export const maySolve = async (row: DesignRow, context: Context): Promise<boolean> =>
  context.policy.maySolve(await projectIdOf(row, context));

const requireSolver = async (row: DesignRow, context: Context): Promise<void> =>
  context.policy.requireSolver(await projectIdOf(row, context));

const readingIn = (row: DesignRow, context: Context): Promise<Reading> =>
  oncePer(readings, row, async () => context.compute('read', await contentIn(row, context)));

// Every method starts from one of these two, so this is where an assignment's help is enforced.

export const contentOf = (row: DesignRow, context: Context): Promise<Content> =>
  requireSolver(row, context).then(() => contentIn(row, context));

export const readingOf = (row: DesignRow, context: Context): Promise<Reading> =>
  requireSolver(row, context).then(() => readingIn(row, context));

export const diagnosticsOf = async (row: DesignRow, context: Context) => [
  ...(await readingIn(row, context)).diagnostics,
];

/** The functions of a document. One that has none is refused with the reason. */
export async function specOf(row: DesignRow, context: Context) {
  const reading = await readingOf(row, context);
  if (!reading.spec) throw new InputError(reading.reason);
  return reading.spec;
}
