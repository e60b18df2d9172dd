export { drawMap } from './map/draw-map.ts';
export { drawPlot } from './plot/draw-plot.ts';
export { drawSchematic, type SchematicContent } from './schematic/draw-schematic.ts';
export { SYMBOL_SETS, type SymbolSet } from './schematic/symbols.ts';
export type { Figure } from './svg/figure.ts';
export { drawFigure, type FigureBlock } from './draw-figure.ts';
export { REPORT_FORMATS, type ReportFormat } from './report/formats.ts';
