import type { Resolvers } from '../generated/resolvers.ts';
import { jobFields, latestJob, latestJobChanged } from '../jobs/resolvers.ts';
import { startJob } from '../jobs/start.ts';
import { storedAs, workOf } from '../jobs/work.ts';
import { searchOf } from '../synthesis/search.ts';
import { compactOf, coverSpecOf, holdsDesign } from './specs.ts';

const searchIn = storedAs<'CoverSearch'>();

export const coverResolvers: Resolvers = {
  Mutation: {
    async minimizeShared(_, args, context) {
      const document = await context.policy.require('edit', 'document', args.documentId);
      const input = { ...searchOf(args), exact: args.exact, spec: await coverSpecOf(document, context) };
      return startJob(context, document, workOf('CoverSearch', input));
    },
  },

  Subscription: { latestCoverSearchChanged: latestJobChanged('CoverSearch') },

  Document: {
    plaSize: async (document, _, context) => (await compactOf(document, context))?.plaSize ?? null,
    latestCoverSearch: latestJob('CoverSearch'),
  },

  CoverSearch: {
    ...jobFields,
    current: (job, _, context) => holdsDesign(job, searchIn(job).input.spec, context),
    exact: (job) => searchIn(job).input.exact,
    effort: (job) => searchIn(job).input.effort,
    seed: (job) => searchIn(job).input.seed,
    pla: (job) => searchIn(job).result?.pla ?? null,
    size: (job) => searchIn(job).result?.size ?? null,
    proven: (job) => searchIn(job).result?.proven ?? false,
    lowerBound: (job) => searchIn(job).result?.lowerBound ?? null,
  },
};
