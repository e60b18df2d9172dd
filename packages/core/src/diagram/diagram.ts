import type { FlipFlop, GateType } from '../circuit/circuit.ts';

/** Of one document. */
export const MAX_PARTS = 5000;
export const MAX_LABEL_LENGTH = 100;
export const MAX_TESTS = 100;
export const MAX_TEST_ROWS = 10_000;
export const MAX_WIDTH = 32;
export const MAX_GATE_INPUTS = 64;
/** The most address bits of a multiplexer or a decoder, and of a ROM. */
export const MAX_SELECT = 6;
export const MAX_ROM_ADDRESS = 10;

/** A bus is written, split and joined with its top bit first. */
export type PartSpec =
  | { kind: 'input'; width: number; /** It also gives its inverse, for nothing. */ paraphase: boolean }
  | { kind: 'output'; width: number }
  | { kind: 'constant'; width: number; value: number }
  | { kind: 'clock' }
  /** A gate wider than 1 works on buses, bit by bit. */
  | { kind: 'gate'; type: GateType; inputs: number; width: number }
  | {
      kind: 'flip-flop';
      type: FlipFlop['type'];
      initial: 0 | 1;
      /** It has `set` and `reset`, which need no clock. */ direct: boolean;
    }
  | { kind: 'multiplexer'; select: number; width: number }
  | { kind: 'decoder'; select: number }
  | { kind: 'splitter'; widths: number[] }
  | { kind: 'joiner'; widths: number[] }
  | { kind: 'register'; width: number }
  | { kind: 'counter'; width: number }
  | { kind: 'adder'; width: number }
  | { kind: 'rom'; address: number; width: number; /** Words past its end are 0. */ words: number[] }
  | { kind: 'subcircuit'; document: string };

/** `x` and `y` are the top left corner. They order the ports, and never make a connection. */
export type Part = PartSpec & { id: string; x: number; y: number; label: string };

export interface PinRef {
  part: string;
  pin: string;
}

/** From an output pin to an input pin. An input pin has at most one. */
export interface Wire {
  from: PinRef;
  to: PinRef;
}

/** Saved vectors. A cell is a decimal number, `X` for any value, or `C` for a pulse on an input. */
export interface VectorTest {
  id: string;
  name: string;
  /** Names of inputs, clocks and outputs. */
  columns: string[];
  rows: string[][];
}

/** A circuit as people draw it. It may be unfinished in any way. */
export interface Diagram {
  parts: Part[];
  wires: Wire[];
  tests: VectorTest[];
}

/** The diagrams that may serve as subcircuits, by document id. */
export type Library = ReadonlyMap<string, { title: string; diagram: Diagram }>;

export const pinKey = ({ part, pin }: PinRef): string => `${part}.${pin}`;
