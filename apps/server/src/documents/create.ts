import { MAX_SOURCE_LENGTH } from '@sintez/core/formats';
import { functionSnapshot, kindOf } from '@sintez/documents';
import type { MutationCreateDocumentArgs } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { limited, line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';

export async function createDocument(
  { prisma, policy, events, liveDocuments }: Context,
  { projectId, kind, ...typed }: MutationCreateDocumentArgs,
) {
  await policy.require('edit', 'project', projectId);
  const title = line(typed.title, fieldNames.title());
  const source = limited(typed.source ?? '', fieldNames.source(), MAX_SOURCE_LENGTH);
  const document = await prisma.$transaction(async (tx) => {
    const row = await tx.document.create({ data: { projectId, kind, title } });
    await liveDocuments.seed(tx, row.id, (doc) =>
      kindOf(kind).seed(doc, kind === 'FUNCTION' ? functionSnapshot(source) : undefined),
    );
    return row;
  });
  await events.publish('project', projectId);
  return document;
}
