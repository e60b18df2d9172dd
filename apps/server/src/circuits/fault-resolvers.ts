import { refuse } from '@sintez/core/derivation';
import { hashOf } from '../database/hash.ts';
import { contentOf } from '../documents/content.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { jobFields, latestJob } from '../jobs/resolvers.ts';
import { startJob } from '../jobs/start.ts';
import { storedAs, workOf } from '../jobs/work.ts';
import { seedOf } from '../synthesis/search.ts';
import { isCircuit } from './logic.ts';
import { circuitMessages } from './messages.ts';

const testIn = storedAs<'FaultTest'>();

export const faultResolvers: Resolvers = {
  Mutation: {
    async generateFaultTest(_, args, context) {
      const document = await context.policy.require('edit', 'document', args.documentId);
      const seed = seedOf(args.seed);
      const content = await contentOf(document, context);
      if (!isCircuit(content)) refuse(circuitMessages.notCircuit({ title: document.title }));
      const spec = await context.compute('combinational', content);
      return startJob(context, document, workOf('FaultTest', { spec, seed }));
    },
  },

  Document: { latestFaultTest: latestJob('FaultTest') },

  FaultTest: {
    ...jobFields,
    circuit: (job) => testIn(job).input.spec,
    async current({ documentId, designHash }, _, context) {
      const document = await context.loaders.document(documentId!);
      const content = document && (await contentOf(document, context));
      const circuit = content && isCircuit(content) && (await context.compute('flatten', content));
      return !!circuit && hashOf(circuit) === designHash;
    },
    seed: (job) => testIn(job).input.seed,
    vectors: (job) => testIn(job).result?.vectors ?? null,
    faults: (job) => testIn(job).result?.faults ?? null,
    redundant: (job) => testIn(job).result?.redundant ?? null,
    undecided: (job) => testIn(job).result?.undecided ?? null,
    derivation(job, _, { compute }) {
      const { result } = testIn(job);
      return result && compute('deriveFaultTest', result);
    },
  },
};
