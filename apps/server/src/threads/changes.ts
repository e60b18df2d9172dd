import type { Transaction } from '../database/client.ts';
import type { Thread, ThreadComment } from '../generated/prisma/client.ts';
import type { MutationStartThreadArgs } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { required } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { notFound } from '../policy/policy.ts';
import { MAX_COMMENT_LENGTH, MAX_OPEN_THREADS, MAX_THREAD_COMMENTS } from './limits.ts';
import { threadMessages } from './messages.ts';
import { anchorFor } from './places.ts';

const bodyOf = (text: string) => required(text, fieldNames.comment(), MAX_COMMENT_LENGTH);

const signed = ({ policy: { user } }: Context, text: string) => ({
  authorId: user.id,
  authorName: user.name,
  body: bodyOf(text),
});

/** Changes to one document's threads take turns, so that limits hold and no reply goes with an emptied thread. */
async function inTurn<Result>(
  { prisma, events }: Context,
  documentId: string,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const result = await prisma.$transaction(async (tx) => {
    if (!(await tx.$executeRaw`select from "Document" where id = ${documentId} for no key update`))
      throw notFound();
    return change(tx);
  });
  await events.publish('threads', documentId);
  return result;
}

async function requireRoom(tx: Transaction, documentId: string): Promise<void> {
  if ((await tx.thread.count({ where: { documentId, resolvedAt: null } })) >= MAX_OPEN_THREADS)
    throw new Refusal('CONFLICT', threadMessages.tooManyThreads({ most: MAX_OPEN_THREADS }));
}

export async function startThread(context: Context, args: MutationStartThreadArgs) {
  const { documentId } = args;
  const document = await context.policy.require('comment', 'document', documentId);
  const comments = { create: signed(context, args.body) };
  const anchor = await anchorFor(context, document, args);
  return inTurn(context, documentId, async (tx) => {
    await requireRoom(tx, documentId);
    return tx.thread.create({ data: { documentId, anchor, comments } });
  });
}

export const reply = (context: Context, { id: threadId, documentId }: Thread, body: string) =>
  inTurn(context, documentId, async (tx) => {
    const count = await tx.threadComment.count({ where: { threadId } });
    if (!count) throw notFound();
    if (count >= MAX_THREAD_COMMENTS)
      throw new Refusal('CONFLICT', threadMessages.tooManyComments({ most: MAX_THREAD_COMMENTS }));
    return tx.threadComment.create({ data: { threadId, ...signed(context, body) } });
  });

export const setResolved = (context: Context, { id, documentId }: Thread, resolved: boolean) =>
  inTurn(context, documentId, async (tx) => {
    const thread = await tx.thread.findUnique({ where: { id } });
    if (!thread) throw notFound();
    if (Boolean(thread.resolvedAt) === resolved) return thread;
    if (!resolved) await requireRoom(tx, documentId);
    return tx.thread.update({ where: { id }, data: { resolvedAt: resolved ? new Date() : null } });
  });

export async function editComment(context: Context, comment: ThreadComment, text: string) {
  const body = bodyOf(text);
  if (body === comment.body) return comment;
  const { documentId } = await context.policy.require('read', 'thread', comment.threadId);
  return inTurn(context, documentId, async (tx) => {
    const data = { body, editedAt: new Date() };
    const [edited] = await tx.threadComment.updateManyAndReturn({ where: { id: comment.id }, data });
    if (!edited) throw notFound();
    return edited;
  });
}

export async function deleteComment(context: Context, { id, threadId }: ThreadComment): Promise<void> {
  const { documentId } = await context.policy.require('read', 'thread', threadId);
  await inTurn(context, documentId, async (tx) => {
    await tx.threadComment.deleteMany({ where: { id } });
    await tx.thread.deleteMany({ where: { id: threadId, comments: { none: {} } } });
  });
}
