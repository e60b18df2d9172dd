import { plainText, type Locale } from '@sintez/core/derivation';
import {
  banksFor,
  outlineOf,
  presetsOf,
  templateNames,
  TEMPLATES,
  type Rubric,
  type Template,
} from '@sintez/coursework/worksheet';
import type { Resolvers } from '../generated/resolvers.ts';
import { Refusal } from '../graphql/errors.ts';
import { answerStep, requireStep } from './answer.ts';
import { liveVerdicts } from './checking.ts';
import { contributionsTo } from './contributions.ts';
import { setExtension } from './extensions.ts';
import { issueVariants } from './issue.ts';
import { closedMessages } from './messages.ts';
import { taskIn, worksheetIn } from './stored.ts';
import { termsOf, termsOfWork } from './terms.ts';
import { presented } from './verdicts.ts';

function stepsOf(template: Template, { steps }: Rubric, locale: Locale) {
  const titles = new Map(outlineOf(template).map(({ id, title }) => [id, title]));
  return steps.map((step) => ({ ...step, title: plainText(titles.get(step.id) ?? step.id, locale) }));
}

function described(id: Template, locale: Locale) {
  const { weighted, marks } = presetsOf(id);
  return {
    id,
    title: plainText(templateNames[id](), locale),
    steps: stepsOf(id, weighted, locale),
    tiers: marks?.tiers ?? [],
    banks: banksFor(id),
  };
}

export const workResolvers: Resolvers = {
  Query: {
    templates: (_, __, { locale }) => TEMPLATES.map((id) => described(id, locale)),
    work: (_, { id }, { policy }) => policy.find('work', id),
  },

  Mutation: {
    async startWork(_, { assignmentId }, context) {
      const { policy, loaders } = context;
      const assignment = await policy.require('submit', 'assignment', assignmentId);
      const mine = () => loaders.workOf(policy.user.id)(assignmentId);
      if (!(await mine())) {
        const { closed } = await termsOf(loaders, assignment, [policy.user.id]);
        if (closed) throw new Refusal('CONFLICT', closedMessages[closed]());
        await issueVariants(context, assignment, policy.user.id);
      }
      return policy.require('read', 'work', (await mine())!.workId);
    },
    async issueVariants(_, { assignmentId }, context) {
      const assignment = await context.policy.require('teach', 'assignment', assignmentId);
      await issueVariants(context, assignment);
      return assignment;
    },
    async setExtension(_, args, context) {
      const assignment = await context.policy.require('teach', 'assignment', args.assignmentId);
      await setExtension(context, assignment, args);
      return assignment;
    },
    async answerStep(_, args, context) {
      const work = await context.policy.require('answer', 'work', args.workId);
      await answerStep(context, work, args);
      return work;
    },
  },

  Assignment: {
    marksReleased: ({ releasedAt }) => releasedAt !== null,
    async worksheet(assignment, _, { policy, locale }) {
      const settings = worksheetIn(assignment);
      if (!settings) return null;
      const { template, options, source, rubric } = settings;
      const given = source.kind === 'table' ? { table: source.text } : source;
      return {
        ...options,
        template: described(template, locale),
        steps: stepsOf(template, rubric, locale),
        tiers: rubric.tiers,
        source: (await policy.can('teach', 'assignment', assignment.id)) ? given : null,
      };
    },
    async myWork({ id }, _, { loaders, policy }) {
      const member = await loaders.workOf(policy.user.id)(id);
      return member && policy.find('work', member.workId);
    },
    async myTerms(assignment, _, { loaders, policy }) {
      if (!(await policy.can('submit', 'assignment', assignment.id))) return null;
      const member = await loaders.workOf(policy.user.id)(assignment.id);
      return member
        ? termsOfWork(loaders, { id: member.workId, assignmentId: assignment.id })
        : termsOf(loaders, assignment, [policy.user.id]);
    },
    extensions: async ({ id }, _, { loaders, policy }) =>
      (await policy.can('teach', 'assignment', id)) ? loaders.extensions(id) : [],
  },

  Extension: { person: ({ userId }, _, { loaders }) => loaders.person(userId) },

  Project: {
    async work({ id }, _, { loaders, policy }) {
      const work = await loaders.workIn(id);
      return work && policy.find('work', work.id);
    },
    solverOpen: ({ id }, _, { policy }) => policy.maySolve(id),
  },

  Work: {
    assignment: ({ assignmentId }, _, { policy }) => policy.require('read', 'assignment', assignmentId),
    members: async ({ id }, _, { loaders }) =>
      Promise.all((await loaders.workMembers(id)).map(({ userId }) => loaders.person(userId))),
    project: ({ projectId }, _, { policy }) => policy.require('read', 'project', projectId),
    worksheet: ({ worksheetId }, _, { policy }) => policy.require('read', 'document', worksheetId),
    title: (work, _, { locale }) => plainText(taskIn(work).title, locale),
    statement: (work, _, { locale }) =>
      taskIn(work)
        .statement.map((line) => plainText(line, locale))
        .join(' '),
    // The origin names the bank's entry, the table's row or the seed.
    task: async (work, _, { policy }) =>
      (await policy.can('teach', 'assignment', work.assignmentId))
        ? taskIn(work)
        : { ...taskIn(work), origin: '' },
    steps: (work, _, { locale }) =>
      taskIn(work).steps.map(({ id, title, prompt, input }) => ({
        id,
        input,
        title: plainText(title, locale),
        prompt: plainText(prompt, locale),
      })),
    terms: (work, _, { loaders }) => termsOfWork(loaders, work),
    async verdicts(work, { step }, context) {
      if (step != null) requireStep(work, step);
      const withheld = !(await context.policy.can('seeVerdicts', 'work', work.id));
      return presented(await liveVerdicts(context, work, step ?? undefined), context.locale, { withheld });
    },
    async solution(work, _, { policy, compute }) {
      if (!(await policy.can('solve', 'work', work.id))) return null;
      return Object.entries(await compute('solve', taskIn(work))).map(([step, answer]) => ({
        step,
        ...answer,
      }));
    },
    async submissions({ id }, _, { loaders, policy }) {
      const found = await Promise.all(
        (await loaders.workSubmissions(id)).map((own) => policy.find('submission', own.id)),
      );
      return found.filter((own) => own !== null);
    },
    contributions: (work, _, context) => contributionsTo(context, work),
  },
};
