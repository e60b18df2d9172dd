import { plainText } from '@sintez/core/derivation';
import { contentOf, requireDesign, type DesignRow } from '../documents/content.ts';
import type { PartKind, Resolvers } from '../generated/resolvers.ts';
import { oncePer } from '../graphql/batch.ts';
import type { Context } from '../graphql/context.ts';
import { lowerCase } from '../graphql/enums.ts';
import type { Outline } from './diagram-tasks.ts';
import { isCircuit, type CircuitContent } from './logic.ts';

const VERDICTS = { equal: 'EQUAL', different: 'DIFFERENT', 'out-of-budget': 'UNDECIDED' } as const;

const outlines = new WeakMap<CircuitContent, Promise<Outline>>();

const ofOutline =
  <Key extends keyof Outline>(key: Key) =>
  async (content: CircuitContent, _: unknown, { compute }: Context) =>
    (await oncePer(outlines, content, () => compute('outline', content)))[key];

async function diagram(row: DesignRow, _: unknown, context: Context) {
  const content = await contentOf(row, context);
  return isCircuit(content) ? content : null;
}

export const diagramResolvers: Resolvers = {
  Document: { diagram },
  SubmittedDocument: { diagram },

  Diagram: {
    parts: ofOutline('parts'),
    wires: ({ snapshot }) => snapshot.wires,
    subcircuits: ({ used }) =>
      used.map(({ id, title, snapshot }) => ({ document: id, title, content: snapshot })),
    inputs: ofOutline('inputs'),
    outputs: ofOutline('outputs'),
    cost: ofOutline('cost'),
    delay: ofOutline('delay'),
    circuit: (content, _, { compute }) => compute('flatten', content),
    svg: (content, { symbols }, { compute }) =>
      compute('diagramSvg', { content, symbols: lowerCase(symbols) }),
    png: (content, { symbols }, { compute }) =>
      compute('diagramPng', { content, symbols: lowerCase(symbols) }),
    export: (content, { format, testBench }, { compute }) =>
      compute('exportCircuit', { content, format: lowerCase(format), testBench }),
    tests: (content) => content.snapshot.tests.map((test) => ({ ...test, content })),
    simulate: (content, { vectors }, { compute }) => compute('simulate', { content, vectors }),
    analysis: (content, { methods, vectors, transition }, { compute }) =>
      compute('analyse', {
        content,
        methods: methods?.map(lowerCase),
        vectors: vectors ?? undefined,
        transition: transition ?? undefined,
      }),
    async compareWith(content, { documentId }, context) {
      const other = await contentOf(await requireDesign(documentId, context), context);
      const { verdict, messages, counterexample } = await context.compute('compareDesigns', {
        content,
        other,
      });
      return {
        verdict: VERDICTS[verdict],
        messages: messages.map((message) => plainText(message, context.locale)),
        counterexample,
      };
    },
  },

  DiagramPart: { kind: ({ kind }) => kind.toUpperCase().replace('-', '_') as PartKind },
  SavedTest: { run: (test, _, { compute }) => compute('runTest', test) },
  TestRun: { vcd: ({ waveform }, _, { compute }) => compute('vcd', waveform) },
};
