import { refuse } from '@sintez/core/derivation';
import { kindOf, type DocumentSnapshot } from '@sintez/documents';
import type { Transaction } from '../database/client.ts';
import type { MutationCreateDocumentArgs } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { designKind } from './kinds/index.ts';
import { designMessages } from './messages.ts';

interface NewDocument {
  projectId: string;
  title: string;
  snapshot: DocumentSnapshot;
  /** For documents that refer to each other before they exist. */
  id?: string;
}

/** Adds a document within a larger change. The caller asks the policy first, and announces the project after. */
export async function addDocument(
  { liveDocuments, viewer }: Pick<Context, 'liveDocuments' | 'viewer'>,
  tx: Transaction,
  { projectId, title, snapshot, id }: NewDocument,
) {
  const { kind } = snapshot;
  const row = await tx.document.create({ data: { id, projectId, kind, title } });
  await liveDocuments.seed(tx, row.id, (doc) => kindOf(kind).seed(doc, snapshot), viewer?.name);
  return row;
}

async function firstContent({ compute }: Context, { kind, source, content }: MutationCreateDocumentArgs) {
  const { text, empty } = designKind(kind);
  if (source == null) return content == null ? empty : kindOf(kind).parse(content);
  if (content != null) refuse(designMessages.sourceAndContent());
  return text?.snapshot(source) ?? (await compute('readNotation', { kind, text: source })).snapshot;
}

export async function createDocument(context: Context, args: MutationCreateDocumentArgs) {
  const { prisma, policy, events } = context;
  const { projectId } = args;
  await policy.require('edit', 'project', projectId);
  await policy.requireKind(projectId, args.kind);
  const title = line(args.title, fieldNames.title());
  const snapshot = await firstContent(context, args);
  designKind(args.kind).checkNew(snapshot);
  const document = await prisma.$transaction((tx) =>
    addDocument(context, tx, { projectId, title, snapshot }),
  );
  await events.publish('project', projectId);
  return document;
}
