import { refuse } from '@sintez/core/derivation';
import { contentOf, requireDesign, specOf, type DesignRow } from '../documents/content.ts';
import type { MarkingInput, Resolvers } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { upperCase } from '../graphql/enums.ts';
import { microprogram } from '../microprograms/resolvers.ts';
import { controlMessages } from './messages.ts';
import { controlOptionsOf } from './options.ts';

async function flowchart(row: DesignRow, _: unknown, context: Context) {
  const program = await microprogram(row, {}, context);
  if (program) return context.compute('programChart', program);
  if (row.kind !== 'GSA') return null;
  const { snapshot } = await contentOf(row, context);
  return snapshot.kind === 'GSA' ? snapshot : null;
}

/** A microprogram lacks a chart only because of its errors, so those are the reason. */
async function refuseAsChart(row: DesignRow, context: Context): Promise<never> {
  if (row.kind === 'MICROPROGRAM') await specOf(row, context);
  return refuse(controlMessages.notChart({ title: row.title }));
}

function markingOf(input: MarkingInput | null | undefined) {
  if (!input) return undefined;
  const { model = 'mealy', waiting, remedy } = controlOptionsOf(input);
  return { model, waiting, remedy, nodes: !!input.nodes };
}

export const chartResolvers: Resolvers = {
  Document: { flowchart },
  SubmittedDocument: { flowchart },

  Flowchart: {
    legend: (chart, _, { compute }) => compute('legend', chart),
    svg: (chart, { marking }, { compute, locale }) =>
      compute('chartSvg', { chart, marking: markingOf(marking), locale }),
    png: (chart, { marking }, { compute, locale }) =>
      compute('chartPng', { chart, marking: markingOf(marking), locale }),
    lsa: (chart, { marking }, { compute }) => compute('lsa', { chart, marking: markingOf(marking) }),
    marks: (chart, { marking }, { compute }) => compute('marks', { chart, marking: markingOf(marking) }),
    dependences: (chart, _, { compute }) => compute('dependences', chart),
    matrix: (chart, _, { compute }) => compute('matrix', chart),
    run: (chart, { vectors }, { compute }) => compute('runChart', { chart, vectors }),
    async compareWith(first, { documentId }, context) {
      const other = await requireDesign(documentId, context);
      const second = (await flowchart(other, {}, context)) ?? (await refuseAsChart(other, context));
      return { first, second, result: await context.compute('compareCharts', { first, second }) };
    },
  },

  Vertex: { kind: ({ kind }) => upperCase(kind) },
  ChartMark: { atEntrance: ({ at }) => at === 'entrance', node: ({ isNode = false }) => isNode },
  MatrixOperator: { vertex: ({ id }) => id },
  ChartStep: { outcome: ({ outcome }) => upperCase(outcome) },
  ChartAction: { outcome: ({ outcome }) => upperCase(outcome) },

  FlowchartComparison: {
    equivalent: ({ result }) => result.equivalent,
    difference: ({ result }) => (result.equivalent ? null : result),
    derivation: (pair, _, { compute }) => compute('deriveChartEquivalence', pair),
  },
};
