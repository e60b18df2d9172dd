import type { Block, Locale } from '@sintez/core/derivation';
import { drawFlowchart } from './flowchart/draw-flowchart.ts';
import { drawGraph } from './graph/draw-graph.ts';
import { drawMap } from './map/draw-map.ts';
import { drawPlot } from './plot/draw-plot.ts';
import { drawSchematic } from './schematic/draw-schematic.ts';
import type { SymbolSet } from './schematic/symbols.ts';
import { drawStructure } from './structure/draw-structure.ts';
import type { Figure } from './svg/figure.ts';
import { drawWaveform } from './waveform/draw-waveform.ts';

export type FigureBlock = Exclude<Block, { kind: 'message' | 'formula' | 'table' }>;

export interface FigureOptions {
  locale: Locale;
  symbols: SymbolSet;
  /** The number of a waveform's first step, if it is the end of a longer one. */
  firstStep?: number;
}

/** A kind of figure that is added here appears in every format of report. */
export function drawFigure(block: FigureBlock, { locale, symbols, firstStep }: FigureOptions): Figure {
  switch (block.kind) {
    case 'map':
      return drawMap(block);
    case 'circuit':
      return drawSchematic(block, { symbols });
    case 'graph':
      return drawGraph(block);
    case 'flowchart':
      return drawFlowchart(block, { locale });
    case 'structure':
      return drawStructure(block);
    case 'plot':
      return drawPlot(block, { locale });
    case 'waveform':
      return drawWaveform(block, firstStep);
  }
}
