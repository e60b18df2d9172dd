import { kindOf } from '@sintez/documents';
import * as Y from 'yjs';
import { loadInto, lockDocument } from '../collab/update-log.ts';
import type { Document, PrismaClient } from '../generated/prisma/client.ts';
import { editorsOf } from './editors.ts';
import { storeVersion } from './store.ts';
import { thinVersions } from './thin.ts';

/** Keeps the present content as a version. Without a name, only if it is new. */
export const keepVersion = (
  prisma: PrismaClient,
  { id, kind }: Pick<Document, 'id' | 'kind'>,
  name?: string,
) =>
  prisma.$transaction(
    async (tx) => {
      await lockDocument(tx, id);
      const editors = await editorsOf(tx, id);
      // Another process was first.
      if (!name && !editors.rows.length) return undefined;
      const doc = new Y.Doc();
      await loadInto(doc, tx, id);
      const version = await storeVersion(tx, id, kindOf(kind).snapshot(doc), editors.names, name);
      if (kind !== 'WORKSHEET') await thinVersions(tx, id);
      await editors.forget(tx);
      return version;
    },
    { timeout: 60_000 },
  );
