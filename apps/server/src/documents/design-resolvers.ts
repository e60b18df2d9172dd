import type { DesignCourseworkArgs, DesignTextbookArgs, Form } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { targetOf } from '../synthesis/target.ts';
import { contentOf, diagnosticsOf, readingOf, snapshotOf, type DesignRow } from './content.ts';
import { choiceOf } from './coursework-choice.ts';
import { designKind } from './kinds/index.ts';

export async function soundContentOf(row: DesignRow, context: Context) {
  const { diagnostics } = await readingOf(row, context);
  return diagnostics.some(({ severity }) => severity === 'error') ? null : contentOf(row, context);
}

/** The fields of the `Design` interface, the same for a live document and a submitted one. */
export const designResolvers = {
  async source(row: DesignRow, _: unknown, context: Context) {
    const { text, notation } = designKind(row.kind);
    if (notation) return context.compute('writeNotation', (await contentOf(row, context)).snapshot);
    return text?.of(await snapshotOf(row, context)) ?? null;
  },

  content: (row: DesignRow, _: unknown, context: Context) => snapshotOf(row, context),

  diagnostics: (row: DesignRow, _: unknown, context: Context) => diagnosticsOf(row, context),

  truthTable: async (row: DesignRow, _: unknown, context: Context) => (await readingOf(row, context)).spec,

  async minimalForms(row: DesignRow, { form }: { form: Form }, context: Context) {
    const { spec } = await readingOf(row, context);
    return spec && context.compute('minimalForms', { spec, form: form === 'DNF' ? 'dnf' : 'cnf' });
  },

  async derivation(row: DesignRow, _: unknown, context: Context) {
    const content = await soundContentOf(row, context);
    return content && context.compute('derive', content);
  },

  async textbook(row: DesignRow, args: Partial<DesignTextbookArgs>, context: Context) {
    const options = { target: targetOf(args.target), vectors: args.vectors ?? undefined };
    const { spec } = await readingOf(row, context);
    return spec && context.compute('textbook', { spec, ...options });
  },

  async coursework(row: DesignRow, args: Partial<DesignCourseworkArgs>, context: Context) {
    const choice = choiceOf(args);
    const content = await soundContentOf(row, context);
    return content && context.compute('coursework', { content, ...choice });
  },
};
