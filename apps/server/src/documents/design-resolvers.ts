import type { DesignCourseworkArgs, DesignTextbookArgs, Form } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { targetOf } from '../synthesis/target.ts';
import { readingOf, snapshotOf, type DesignRow } from './content.ts';
import { choiceOf } from './coursework-choice.ts';

/** The fields of the `Design` interface, the same for a live document and a submitted one. */
export const designResolvers = {
  source: async (row: DesignRow, _: unknown, context: Context) => (await snapshotOf(row, context)).source,

  diagnostics: async (row: DesignRow, _: unknown, context: Context) => [
    ...(await readingOf(row, context)).diagnostics,
  ],

  truthTable: async (row: DesignRow, _: unknown, context: Context) => (await readingOf(row, context)).spec,

  async minimalForms(row: DesignRow, { form }: { form: Form }, context: Context) {
    const { spec } = await readingOf(row, context);
    return spec && context.compute('minimalForms', { spec, form: form === 'DNF' ? 'dnf' : 'cnf' });
  },

  async derivation(row: DesignRow, _: unknown, context: Context) {
    const { spec } = await readingOf(row, context);
    return spec && context.compute('derive', await snapshotOf(row, context));
  },

  async textbook(row: DesignRow, args: Partial<DesignTextbookArgs>, context: Context) {
    const options = { target: targetOf(args.target), vectors: args.vectors ?? undefined };
    const { spec } = await readingOf(row, context);
    return spec && context.compute('textbook', { spec, ...options });
  },

  async coursework(row: DesignRow, args: Partial<DesignCourseworkArgs>, context: Context) {
    const choice = choiceOf(args);
    const { spec } = await readingOf(row, context);
    return spec && context.compute('coursework', { snapshot: await snapshotOf(row, context), ...choice });
  },
};
