import { plainText, type Message } from '@sintez/core/derivation';
import { hashOf } from '../database/hash.ts';
import { maySolve, readingOf, type DesignRow } from '../documents/content.ts';
import type { Job } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { byId, live } from '../graphql/live.ts';
import { pathOfFile } from './files.ts';
import type { JobKind } from './work.ts';

/** The fields of the `Job` interface that are not columns. */
export const jobFields = {
  requestedBy: ({ requestedById }: Job, _: unknown, { loaders }: Context) => loaders.person(requestedById),
  error: ({ error }: Job, _: unknown, { locale }: Context) =>
    error ? plainText(error as unknown as Message, locale) : null,
};

/** Whether the job's document still holds the design that the job works on. */
export async function isCurrent({ documentId, designHash }: Job, _: unknown, context: Context) {
  if (!documentId) return true;
  const document = await context.loaders.document(documentId);
  const spec = document && (await readingOf(document, context)).spec;
  return !!spec && hashOf(spec) === designHash;
}

export async function fileOf({ id, status }: Job, _: unknown, { loaders }: Context) {
  const file = status === 'DONE' ? await loaders.jobFile(id) : null;
  return file && { ...file, path: pathOfFile(id) };
}

export const latestJob = (kind: JobKind) => async (row: DesignRow, _: unknown, context: Context) =>
  (await maySolve(row, context)) ? context.loaders.latestJob(kind)(row.id) : null;

export const latestJobChanged = (kind: JobKind) =>
  live({
    topic: `jobs-${kind}`,
    key: ({ documentId }: { documentId: string }) => documentId,
    read: async (documentId, context) =>
      latestJob(kind)(await context.policy.require('read', 'document', documentId), {}, context),
  });

export const jobResolvers: Resolvers = {
  Query: { job: (_, { id }, { policy }) => policy.find('job', id) },
  Mutation: {
    async cancelJob(_, { id }, { policy, jobs }) {
      await policy.require('read', 'job', id);
      await policy.require('cancel', 'job', id);
      await jobs.cancel(id);
      return policy.require('read', 'job', id);
    },
  },
  Subscription: {
    jobChanged: live({
      topic: 'job',
      key: byId,
      read: (id, { policy }) => policy.require('read', 'job', id),
      isLast: ({ finishedAt }) => finishedAt !== null,
    }),
  },
  Job: { __resolveType: ({ kind }) => kind as JobKind },
};
