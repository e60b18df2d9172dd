import { writingIn } from '@sintez/documents';
import type { Work } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';

/** Each member's part of what the documents now hold. What was deleted counts for nobody. */
export async function contributionsTo({ prisma, loaders, liveDocuments }: Context, { id, projectId }: Work) {
  const [members, documents] = await Promise.all([loaders.workMembers(id), loaders.documents(projectId)]);
  const replicas = await prisma.documentReplica.findMany({ where: { document: { projectId } } });
  const authors = new Map(
    replicas.map(({ documentId, client, userId }) => [`${documentId} ${client}`, userId]),
  );
  const sizes = new Map<string | undefined, Map<string, number>>();
  for (const document of documents) {
    for (const { client, step, size } of await liveDocuments.read(document.id, writingIn)) {
      const userId = authors.get(`${document.id} ${client}`);
      const own = sizes.get(step) ?? new Map<string, number>();
      if (userId) sizes.set(step, own.set(userId, (own.get(userId) ?? 0) + size));
    }
  }
  const written = members.map(({ userId }) =>
    [...sizes.values()].reduce((sum, own) => sum + (own.get(userId) ?? 0), 0),
  );
  const total = written.reduce((sum, own) => sum + own, 0);
  return Promise.all(
    members.map(async ({ userId }, at) => ({
      person: await loaders.person(userId),
      share: total && written[at]! / total,
      steps: [...sizes].flatMap(([step, own]) =>
        step && own.get(userId) === Math.max(...own.values()) ? step : [],
      ),
    })),
  );
}
