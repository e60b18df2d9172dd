import type { Machine } from '../automata/machine.ts';
import type { TruthTable } from '../boolean/specification.ts';
import type { Circuit } from '../circuit/circuit.ts';
import type { Chart, ChartMark } from '../gsa/chart.ts';
import type { Content } from './localize.ts';
import type { Message } from './message.ts';
import type { Notation } from './notation.ts';

/** The working of a method, as plain data. Pages, the API and reports draw it and know no method. */
export interface Derivation {
  sections: Section[];
}

export interface Section {
  /** Unique in its derivation, and usable in a URL. */
  id: string;
  title: Message;
  blocks: Block[];
  sections?: Section[];
}

export type Block =
  | MessageBlock
  | FormulaBlock
  | TableBlock
  | MapBlock
  | CircuitBlock
  | PlotBlock
  | WaveformBlock
  | GraphBlock
  | FlowchartBlock
  | StructureBlock;

export interface MessageBlock {
  kind: 'message';
  message: Message;
  tone?: 'result' | 'warning';
}

export interface FormulaBlock {
  kind: 'formula';
  formula: Notation;
  /** Set beside the formula, such as its cost. */
  note?: Content;
}

export interface TableBlock {
  kind: 'table';
  caption: Message;
  columns: Column[];
  rows: Row[];
}

export interface Column {
  title: Content;
  /** The title is a cube, set one digit under another to keep the column narrow. */
  vertical?: boolean;
  struck?: boolean;
  /** Opens a new group of columns, with a rule before it. */
  divider?: boolean;
  align?: 'left';
}

export interface Row {
  cells: Content[];
  struck?: boolean;
  strong?: boolean;
  /** Opens a new group of rows, with a rule above it. */
  divider?: boolean;
  ref?: string;
}

/** A Karnaugh map of 2 to 6 inputs. */
export interface MapBlock {
  kind: 'map';
  caption: Message;
  inputs: readonly string[];
  table: TruthTable;
  /** Whether the loops gather the ones or the zeros. */
  covers: '0' | '1';
  loops: { cube: string; label: Notation; ref: string }[];
}

export interface CircuitBlock {
  kind: 'circuit';
  caption: Message;
  circuit: Circuit;
  /** By gate id: the refs of the terms that the gate computes, with spaces between them. */
  refs?: Record<string, string>;
  /** By signal: a name to write on its wire, such as a helper function's. */
  labels?: Record<string, string>;
  /** By signal (`!x1` included): one digit for each input vector, to write on its wire. */
  values?: Record<string, string>;
  /** By gate id: a symbol to draw in place of that gate and of the gates that only it reads. */
  boxes?: Record<string, Box>;
}

/** A part with named inputs and one output, such as a multiplexer. */
export interface Box {
  sign: string;
  inputs: { name: string; signal: string }[];
}

/** Points with whole coordinates, in a few named series. */
export interface PlotBlock {
  kind: 'plot';
  caption: Message;
  xTitle: Message;
  yTitle: Message;
  /** The points of a `joined` series are in rising order of x, with steps drawn between them. */
  series: { name: Message; joined?: boolean; points: { x: number; y: number }[] }[];
}

/** Signals over equal steps of time. */
export interface WaveformBlock {
  kind: 'waveform';
  caption: Message;
  /** Each has one value for each step; null is unknown. A `marked` signal is singled out, as one with a hazard. */
  signals: { name: string; width: number; values: (number | null)[]; marked?: boolean }[];
}

/** The graph of an automaton. */
export interface GraphBlock {
  kind: 'graph';
  caption: Message;
  machine: Machine;
  /** By state: a code to write beside it. */
  codes?: string[];
  /** States and arcs that are singled out. An arc is singled out in both of its directions. */
  marked?: { states: number[]; arcs: [number, number][] };
}

export interface FlowchartBlock {
  kind: 'flowchart';
  caption: Message;
  /** Its places are not used: a figure is laid out anew. */
  chart: Chart;
  marks?: ChartMark[];
}

/** A block diagram. Links name their ends by the places of parts and pins. */
export interface StructureBlock {
  kind: 'structure';
  caption: Message;
  parts: StructurePart[];
  links: StructureLink[];
}

export interface StructurePart {
  /** An input or an output is only its name. Feedback is cut at a `memory`. */
  role: 'input' | 'output' | 'memory' | 'logic';
  /** Such as RG, MUX or ROM. */
  sign: string;
  name: string;
  /** A pin with a `label` has it written beside it in place of a link: a control signal or a constant. */
  inputs: { name: string; label?: string; inverted?: boolean }[];
  outputs: string[];
}

export interface StructureLink {
  from: [part: number, output: number];
  to: [part: number, input: number];
  width: number;
  /** Which bits it brings, where that is not all of them. */
  label?: string;
}

export const say = (message: Message, tone?: MessageBlock['tone']): MessageBlock => ({
  kind: 'message',
  message,
  ...(tone && { tone }),
});

export const display = (formula: Notation, note?: Content): FormulaBlock => ({
  kind: 'formula',
  formula,
  ...(note && { note }),
});
