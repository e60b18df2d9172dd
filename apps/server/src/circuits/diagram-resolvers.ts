import { plainText } from '@sintez/core/derivation';
import { contentOf, requireDesign, type DesignRow } from '../documents/content.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { fieldsOf } from '../graphql/batch.ts';
import type { Context } from '../graphql/context.ts';
import { constantCase, lowerCase, VERDICTS } from '../graphql/enums.ts';
import { isCircuit, type CircuitContent } from './logic.ts';

const ofOutline = fieldsOf((content: CircuitContent, { compute }) => compute('outline', content));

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

  DiagramPart: { kind: ({ kind }) => constantCase(kind) },
  SavedTest: { run: (test, _, { compute }) => compute('runTest', test) },
};
