import { kindOf, type DocumentSnapshot } from '@sintez/documents';
import type { Context } from '../graphql/context.ts';
import { editorsOf } from './editors.ts';
import { storeVersion } from './store.ts';

/** One transaction holds the edit, a version of what it replaces, and a version of its result. */
export async function restore(
  { prisma, policy, liveDocuments }: Context,
  id: string,
  wanted: DocumentSnapshot,
) {
  const kind = kindOf(wanted.kind);
  const editors = await editorsOf(prisma, id);
  let replaced: DocumentSnapshot;
  await liveDocuments.edit(
    id,
    (doc) => {
      replaced = kind.snapshot(doc);
      kind.restore(doc, wanted);
    },
    async (tx, doc) => {
      await storeVersion(tx, id, replaced, editors.names);
      await storeVersion(tx, id, kind.snapshot(doc), [policy.user.name]);
      await editors.forget(tx);
    },
  );
}
