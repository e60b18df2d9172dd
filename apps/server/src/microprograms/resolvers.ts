import type { DesignRow } from '../documents/content.ts';
import { soundContentOf } from '../documents/design-resolvers.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { fieldsOf } from '../graphql/batch.ts';
import type { Context } from '../graphql/context.ts';
import { controlChoiceOf, runOptionsOf } from './options.ts';
import type { Source } from './program-tasks.ts';

export async function microprogram(row: DesignRow, _: unknown, context: Context): Promise<Source | null> {
  const content = row.kind === 'MICROPROGRAM' ? await soundContentOf(row, context) : null;
  return content?.snapshot.kind === 'MICROPROGRAM' ? { source: content.snapshot.source } : null;
}

const ofOutline = fieldsOf((program: Source, { compute }) => compute('programOutline', program));
const ofTable = fieldsOf((program: Source, { compute }) => compute('controlTable', program));

export const microprogramResolvers: Resolvers = {
  Document: { microprogram },
  SubmittedDocument: { microprogram },
  Flowchart: { blockText: (chart, _, { compute, locale }) => compute('blockText', { chart, locale }) },

  Microprogram: {
    variables: ofOutline('variables'),
    blocks: ofOutline('blocks'),
    async run({ source }, args, { compute }) {
      const given = { source, run: runOptionsOf(args), traced: args.traced };
      return { ...given, ...(await compute('runProgram', given)) };
    },
    unit: (program) => program,
    async device({ source }, { scheme, pipelined }, { compute }) {
      const chosen = { source, choice: controlChoiceOf(scheme, pipelined) };
      return { chosen, ...(await compute('outlineDevice', chosen)) };
    },
    comparison: ({ source }, args, { compute }) =>
      compute('compareSchemes', { source, run: runOptionsOf(args) }),
    chartContent: (program, _, { compute }) => compute('programChart', program),
  },

  MicroprogramRun: {
    derivation: ({ source, run, traced }, _, { compute }) =>
      compute('deriveProgramRun', { source, run, traced }),
  },

  OperationalUnit: {
    rows: ofTable('rows'),
    signals: ofTable('signals'),
    merged: ofTable('merged'),
    content: (program, _, { compute }) => compute('unitCircuit', program),
    derivation: (program, _, { compute }) => compute('deriveUnit', program),
  },

  MicroprogramDevice: {
    verilog: ({ chosen }, _, { compute }) => compute('deviceVerilog', chosen),
    testBench: ({ chosen }, args, { compute }) =>
      compute('deviceBench', { ...chosen, run: runOptionsOf(args) }),
    derivation: ({ chosen }, _, { compute }) => compute('deriveDevice', chosen),
  },
};
