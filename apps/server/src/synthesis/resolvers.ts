import type { Prisma } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { page } from '../graphql/pages.ts';
import { jobFields, latestJob, latestJobChanged } from '../jobs/resolvers.ts';
import { startJob } from '../jobs/start.ts';
import { workOf } from '../jobs/work.ts';
import { circuitSpecOf, hasTables, holdsDesign } from '../large/specs.ts';
import { searchOf } from './search.ts';
import { derivationOf, synthesisIn } from './stored.ts';
import { targetOf, targetResolvers } from './target.ts';

export const synthesisResolvers: Resolvers = {
  Query: {
    async synthesis(_, { id }, { policy }) {
      const job = await policy.find('job', id);
      return job?.kind === 'Synthesis' ? job : null;
    },
  },

  Mutation: {
    async synthesize(_, args, context) {
      const document = await context.policy.require('edit', 'document', args.documentId);
      const options = { target: targetOf(args.target), ...searchOf(args) };
      const spec = await circuitSpecOf(document, context);
      return startJob(context, document, workOf('Synthesis', { spec, ...options }));
    },
  },

  Subscription: { latestSynthesisChanged: latestJobChanged('Synthesis') },

  Document: {
    async syntheses({ id, projectId }, args, { prisma, policy }) {
      await policy.requireSolver(projectId);
      const where: Prisma.JobWhereInput = { documentId: id, kind: 'Synthesis' };
      return page(prisma.job, where, NEWEST_FIRST, args);
    },
    latestSynthesis: latestJob('Synthesis'),
  },

  Synthesis: {
    ...jobFields,
    document: ({ documentId }, _, { policy }) => (documentId ? policy.find('document', documentId) : null),
    truthTable(job) {
      const { spec } = synthesisIn(job).input;
      return hasTables(spec) ? spec : null;
    },
    current: (job, _, context) => holdsDesign(job, synthesisIn(job).input.spec, context),
    target: (job) => synthesisIn(job).input.target,
    effort: (job) => synthesisIn(job).input.effort,
    seed: (job) => synthesisIn(job).input.seed,
    circuit: (job) => synthesisIn(job).result?.circuit ?? null,
    proven: (job) => synthesisIn(job).result?.proven ?? false,
    derivation: (job, { vectors }, context) => derivationOf(job, context, vectors ?? undefined),
    formulas(job, _, { compute }) {
      const { result } = synthesisIn(job);
      return result && compute('formulas', result.circuit);
    },
  },

  Circuit: { gateCount: ({ gates }) => gates.length },

  Target: targetResolvers,
};
