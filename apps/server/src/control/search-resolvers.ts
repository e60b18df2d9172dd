import { hashOf } from '../database/hash.ts';
import { contentOf, requireDesign } from '../documents/content.ts';
import type { Job } from '../generated/prisma/client.ts';
import type { MutationOptimizeControlArgs, Resolvers } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { constantCase, lowerCase } from '../graphql/enums.ts';
import { line } from '../graphql/input.ts';
import { jobFields, latestJob } from '../jobs/resolvers.ts';
import { startJob } from '../jobs/start.ts';
import { storedAs, workOf } from '../jobs/work.ts';
import { searchOf, type Search } from '../synthesis/search.ts';
import { controlOptionsOf, optionResolvers } from './options.ts';

const optimizationIn = storedAs<'ControlOptimization'>();
const comparisonIn = storedAs<'ControlComparison'>();

/** A submitted document has no editors, so any of its readers may search. */
async function searchFor(args: MutationOptimizeControlArgs & Search, context: Context) {
  const document = await requireDesign(args.documentId, context);
  if (!('snapshot' in document)) await context.policy.require('edit', 'document', document.id);
  const choices = { options: controlOptionsOf(args.options), ...searchOf(args) };
  const spec = await context.compute('subject', await contentOf(document, context));
  return { document, input: { spec, ...choices } };
}

const searchFields = {
  ...jobFields,
  async current({ documentId, designHash }: Job, _: unknown, context: Context) {
    if (!documentId) return true;
    const document = await context.loaders.document(documentId);
    const subject = document && (await context.compute('soundSubject', await contentOf(document, context)));
    return !!subject && hashOf(subject) === designHash;
  },
  options: (job: Job) => optimizationIn(job).input.options,
  effort: (job: Job) => optimizationIn(job).input.effort,
  seed: (job: Job) => optimizationIn(job).input.seed,
};

export const controlSearchResolvers: Resolvers = {
  Mutation: {
    async optimizeControl(_, args, context) {
      const { document, input } = await searchFor(args, context);
      await context.compute('checkControl', input);
      return startJob(context, document, workOf('ControlOptimization', input));
    },
    async compareControls(_, args, context) {
      const { document, input } = await searchFor(args, context);
      return startJob(context, document, workOf('ControlComparison', input));
    },
  },

  Document: {
    latestControlOptimization: latestJob('ControlOptimization'),
    latestControlComparison: latestJob('ControlComparison'),
  },

  ControlOptimization: {
    ...searchFields,
    best: (job) => optimizationIn(job).result,
    derivation(job, _, { compute }) {
      const { input, result: best } = optimizationIn(job);
      return best && compute('deriveOptimisedControl', { ...input, best });
    },
  },

  ControlComparison: {
    ...searchFields,
    rows: (job) => comparisonIn(job).result?.rows ?? null,
    cheapest(job) {
      const { result } = comparisonIn(job);
      return result?.rows[result.cheapest] ?? null;
    },
    derivation(job, _, { compute }) {
      const { result } = comparisonIn(job);
      return result && compute('deriveControlComparison', result);
    },
  },

  ComparedControl: {
    model: ({ model }) => constantCase(model),
    encoding: ({ encoding }) => constantCase(encoding),
  },
  ControlCircuit: {
    export: ({ circuit }, { format, name }, { compute }) =>
      compute('exportNetlist', { circuit, format: lowerCase(format), name: line(name) }),
  },
  ControlOptions: optionResolvers,
};
