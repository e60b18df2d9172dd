import { specOf } from '../documents/content.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { isCurrent, jobFields, latestJob, latestJobChanged } from '../jobs/resolvers.ts';
import { startJob } from '../jobs/start.ts';
import { storedAs, workOf } from '../jobs/work.ts';
import { searchOf } from '../synthesis/search.ts';

export const surveyIn = storedAs<'Survey'>();

export const surveyResolvers: Resolvers = {
  Mutation: {
    async survey(_, args, context) {
      const document = await context.policy.require('edit', 'document', args.documentId);
      const input = { ...searchOf(args), spec: await specOf(document, context) };
      return startJob(context, document, workOf('Survey', input));
    },
  },

  Subscription: { latestSurveyChanged: latestJobChanged('Survey') },

  Document: { latestSurvey: latestJob('Survey') },

  Survey: {
    ...jobFields,
    truthTable: (job) => surveyIn(job).input.spec,
    current: isCurrent,
    effort: (job) => surveyIn(job).input.effort,
    seed: (job) => surveyIn(job).input.seed,
    results: (job) => surveyIn(job).result?.results ?? null,
    tradeOff: (job) => surveyIn(job).result?.tradeOff ?? null,
    derivation(job, _, { compute }) {
      const { input, result } = surveyIn(job);
      return result && compute('deriveSurvey', { spec: input.spec, result });
    },
  },
};
