import type { DesignRow } from '../documents/content.ts';
import { soundContentOf } from '../documents/design-resolvers.ts';
import type { DesignStructureArgs, Resolvers } from '../generated/resolvers.ts';
import { oncePer } from '../graphql/batch.ts';
import type { Context } from '../graphql/context.ts';
import { controlOptionsOf } from './options.ts';
import { stateCodes } from './outline.ts';
import type { Coded, Coding } from './structure-tasks.ts';
import { isControl } from './subject.ts';

async function structure(row: DesignRow, args: Partial<DesignStructureArgs>, context: Context) {
  const options = controlOptionsOf(args.options);
  const content = isControl(row) && (await soundContentOf(row, context));
  if (!content) return null;
  return { content, options, ...(await context.compute('structure', { content, options })) };
}

const codings = new WeakMap<Coding, Promise<Coded>>();
const codedBy = (coding: Coding, { compute }: Context) =>
  oncePer(codings, coding, () => compute('encode', coding));

export const structureResolvers: Resolvers = {
  Document: { structure },
  SubmittedDocument: { structure },

  StateEncoding: {
    codes: async (coding, _, context) => stateCodes(coding.machine, (await codedBy(coding, context)).codes),
    switches: async (coding, _, context) => context.compute('switches', await codedBy(coding, context)),
    pla: async (coding, _, context) => context.compute('encodedPla', await codedBy(coding, context)),
    races: async (coding, _, context) => context.compute('races', await codedBy(coding, context)),
    derivation: (coding, _, { compute }) => compute('deriveCoding', coding),
  },

  ControlStructure: {
    derivation: ({ content, options }, _, { compute }) => compute('deriveStructure', { content, options }),
  },
};
