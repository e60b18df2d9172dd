import { plainText } from '@sintez/core/derivation';
import { snapshotOf } from '../documents/content.ts';
import { addDocument } from '../documents/create.ts';
import type { MutationDuplicateDocumentArgs } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { projectMessages } from './messages.ts';

/** Leaves room in a title for the mark of a copy. */
const KEPT_LENGTH = 190;

export async function duplicateDocument(context: Context, args: MutationDuplicateDocumentArgs) {
  const { prisma, policy, events, locale } = context;
  const original = await policy.require('edit', 'document', args.id);
  const { projectId } = original;
  await policy.requireKind(projectId, original.kind);
  const kept = original.title.slice(0, KEPT_LENGTH).replace(/[\ud800-\udbff]$/, '');
  const title = line(
    args.title ?? plainText(projectMessages.copyTitle({ title: kept }), locale),
    fieldNames.title(),
  );
  const snapshot = await snapshotOf(original, context);
  const copy = await prisma.$transaction((tx) => addDocument(context, tx, { projectId, title, snapshot }));
  await events.publish('project', projectId);
  return copy;
}
