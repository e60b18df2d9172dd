/** A message in both languages. */
export interface Message {
  en: string;
  ru: string;
}

/** Boolean functions of the same inputs. */
export interface TruthTable {
  inputs: string[];
  /** A table is a string over `0`, `1` and `d`, row 0 first. The first input is the top bit of the row number. */
  outputs: { name: string; table: string }[];
}

/** Functions as the text of a PLA file, which may have too many inputs for a truth table. */
export interface Pla {
  pla: string;
}

/** An automaton as the text of a KISS2 file. */
export interface Automaton {
  kiss2: string;
}

/** A signal is an input, a gate, a flip-flop, `0` or `1`. `!name` is the free inverse of an input or a flip-flop. */
export interface Netlist {
  inputs: string[];
  outputs: { name: string; signal: string }[];
  /** Gates come after what they read. */
  gates: {
    id: string;
    type: 'and' | 'or' | 'not' | 'nand' | 'nor' | 'xor' | 'xnor' | 'buf';
    inputs: string[];
  }[];
  /** The inputs are `[D]`, `[T]`, `[R, S]` or `[J, K]`. */
  flipFlops: { id: string; type: FlipFlopType; inputs: string[]; initial: 0 | 1 }[];
}

export interface Circuit extends Netlist {
  /** The Quine cost: the number of gate inputs. */
  cost: number;
  /** The most gates on any path. */
  delay: number;
}

export type FlipFlopType = 'd' | 't' | 'rs' | 'jk';

export type Form = 'dnf' | 'cnf';

export type Encoding =
  'binary' | 'frequency' | 'switching' | 'adjacent' | 'one-hot' | 'race-free' | 'sequential' | 'best';

/** A search counts steps and not time, so the same options give the same result on any machine. */
export interface SearchOptions {
  /** How long to search, in proportion. The default is 1. */
  effort?: number;
  seed?: number;
}

export interface SynthesisOptions extends SearchOptions {
  /** The default is `boolean`: AND, OR and NOT. */
  basis?: 'boolean' | 'nand' | 'nor' | 'and-not' | 'or-not' | 'zhegalkin';
  /** Inverted inputs are not given, and cost an inverter. */
  singlePhase?: boolean;
  /** The most inputs of one gate. */
  fanIn?: number;
  /** The most gates that one gate drives. */
  fanOut?: number;
  /** What is made least first. The default is `cost`. */
  goal?: 'cost' | 'delay';
}
