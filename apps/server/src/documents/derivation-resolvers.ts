import { plainNotation, plainText } from '@sintez/core/derivation';
import type { Resolvers } from '../generated/resolvers.ts';
import { figureResolvers } from './figure-resolvers.ts';

const BLOCK_TYPES = {
  message: 'MessageBlock',
  formula: 'FormulaBlock',
  table: 'TableBlock',
  map: 'MapBlock',
  circuit: 'CircuitBlock',
  plot: 'PlotBlock',
  waveform: 'WaveformBlock',
  graph: 'GraphBlock',
  flowchart: 'FlowchartBlock',
  structure: 'StructureBlock',
} as const;

const TONES = { result: 'RESULT', warning: 'WARNING' } as const;

export const derivationResolvers: Resolvers = {
  Derivation: { json: (derivation) => derivation },
  Section: {
    title: ({ title }, _, { locale }) => plainText(title, locale),
    sections: ({ sections = [] }) => sections,
  },
  Block: { __resolveType: ({ kind }) => BLOCK_TYPES[kind] },
  MessageBlock: {
    text: ({ message }, _, { locale }) => plainText(message, locale),
    tone: ({ tone }) => (tone ? TONES[tone] : null),
  },
  FormulaBlock: {
    formula: ({ formula }) => plainNotation(formula),
    note: ({ note }, _, { locale }) => (note ? plainText(note, locale) : null),
  },
  TableBlock: {
    caption: figureResolvers.caption,
    columns: ({ columns }, _, { locale }) =>
      columns.map(({ title, struck = false }) => ({ title: plainText(title, locale), struck })),
    rows: ({ rows }, _, { locale }) =>
      rows.map(({ cells, struck = false, strong = false }) => ({
        cells: cells.map((cell) => plainText(cell, locale)),
        struck,
        strong,
      })),
  },
  MapBlock: {
    ...figureResolvers,
    loops: ({ loops }) => loops.map(({ cube, label }) => ({ cube, label: plainNotation(label) })),
  },
  CircuitBlock: { ...figureResolvers },
  GraphBlock: { ...figureResolvers },
  FlowchartBlock: { ...figureResolvers },
  StructureBlock: { ...figureResolvers },
  PlotBlock: {
    ...figureResolvers,
    xTitle: ({ xTitle }, _, { locale }) => plainText(xTitle, locale),
    yTitle: ({ yTitle }, _, { locale }) => plainText(yTitle, locale),
    series: ({ series }, _, { locale }) =>
      series.map(({ name, joined = false, points }) => ({ name: plainText(name, locale), joined, points })),
  },
  WaveformBlock: {
    ...figureResolvers,
    signals: ({ signals }) => signals.map(({ marked = false, ...signal }) => ({ ...signal, marked })),
    vcd: (block, _, { compute }) => compute('vcd', block),
  },
};
