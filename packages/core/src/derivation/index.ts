export {
  display,
  say,
  type Block,
  type Box,
  type CircuitBlock,
  type Column,
  type Derivation,
  type FlowchartBlock,
  type FormulaBlock,
  type GraphBlock,
  type MapBlock,
  type MessageBlock,
  type PlotBlock,
  type Row,
  type Section,
  type StructureBlock,
  type StructureLink,
  type StructurePart,
  type TableBlock,
  type WaveformBlock,
} from './blocks.ts';
export {
  attempt,
  InputError,
  orRefusal,
  refuse,
  unlessRefused,
  type Diagnostic,
  type Place,
} from './diagnostic.ts';
export { localize, plainText, type Content, type Inline } from './localize.ts';
export { defineMessages, LOCALES, type Locale, type Message } from './message.ts';
export {
  bar,
  bracketed,
  commaList,
  equation,
  joined,
  operator,
  plainNotation,
  row,
  symbol,
  text,
  type Notation,
} from './notation.ts';
export type { Report, TitlePage } from './report.ts';
