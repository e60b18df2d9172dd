export const MAX_SKETCH_STATES = 2000;
export const MAX_SKETCH_ARCS = 20_000;
/** Of a state, a letter or a signal. */
export const MAX_NAME_LENGTH = 64;
/** Of a condition, an output or a mark. */
export const MAX_TEXT_LENGTH = 4000;
export const MAX_LETTERS = 1024;

export const SKETCH_MODELS = ['mealy', 'moore', 'combined'] as const;

export interface SketchSettings {
  /** Mealy's reads only the outputs of arcs, and Moore's only the marks of states. The other texts are kept unread. */
  model: (typeof SKETCH_MODELS)[number];
  over: 'letters' | 'bits';
  /** Declared letters or signals, in their order. Those that are used but not declared follow in natural order. */
  inputs: string[];
  outputs: string[];
  marks: string[];
  /** The id of a state. */
  initial: string | null;
}

/** `x` and `y` are the top left corner, and never make a connection. */
export interface SketchState {
  id: string;
  name: string;
  /** Written as the output of an arc is. */
  mark: string;
  x: number;
  y: number;
}

export interface SketchArc {
  id: string;
  from: string;
  /** Null is any state: a cell of a table that gives only the output. */
  to: string | null;
  /** Letters, as in `z1, z2`. Over bits: a formula, a cube such as `1-0`, or nothing for always. In both: `else`. */
  condition: string;
  /** A letter. Over bits: the signals that are 1, as in `y1, y3`, or the bits, as in `10-`. */
  output: string;
}

/** An automaton as people draw it. It may be unfinished in any way. */
export interface Sketch {
  settings: SketchSettings;
  states: SketchState[];
  arcs: SketchArc[];
}

export const DEFAULT_SETTINGS: SketchSettings = {
  model: 'mealy',
  over: 'letters',
  inputs: [],
  outputs: [],
  marks: [],
  initial: null,
};

/** Whether its states have places of their own, and need no layout. */
export const isPlaced = ({ states }: Pick<Sketch, 'states'>): boolean => states.some(({ x, y }) => x || y);

/** The first free name in the style of the last numbered state: `s3` after `s2`. */
export function nextStateName({ states }: { states: readonly { name: string }[] }): string {
  const taken = new Set(states.map(({ name }) => name.trim()));
  const last = [...taken].map((name) => /^(\D{0,32})(\d{1,6})$/.exec(name)).findLast(Boolean);
  const stem = last?.[1] ?? 'a';
  let number = Number(last?.[2] ?? 0) + 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}
