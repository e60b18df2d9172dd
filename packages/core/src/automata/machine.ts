import type { Cube } from '../boolean/cube.ts';

export const MAX_STATES = 20_000;
export const MAX_TRANSITIONS = 200_000;
/** Of each channel. */
export const MAX_BITS = 512;

interface Letter {
  name: string;
  code: string;
}

/** The bits of an input or an output. An abstract alphabet has `letters`, and codes that no letter has never occur. */
export interface Channel {
  bits: string[];
  letters?: Letter[];
}

interface State {
  name: string;
  /** What it gives on the channel `mark`. `X` is any value. */
  mark: Cube;
}

/** States are given by their places. Transitions of one state may overlap where they agree. */
export interface Transition {
  from: number;
  when: Cube;
  /** Null is any state. */
  to: number | null;
  /** `X` is any value. */
  output: Cube;
}

/**
 * Any automaton. Mealy's has bits only in `output`, Moore's only in `mark`, and a C-automaton in both.
 * On an input that no transition takes, it may do anything.
 */
export interface Machine {
  input: Channel;
  output: Channel;
  mark: Channel;
  states: State[];
  initial: number;
  transitions: Transition[];
}

/** A row of a table with nodes. A place past the states is a node, and a path into a node has no output. */
export interface Path extends Omit<Transition, 'to'> {
  /** `stay` keeps whichever state the automaton is in, as at a waiting vertex. */
  to: number | null | 'stay';
}

/** An automaton whose transitions pass through nodes, so that common tails are written once. Nodes form no loop. */
export interface PathTable extends Omit<Machine, 'transitions'> {
  /** A path between nodes runs from an earlier one to a later one. */
  nodes: string[];
  paths: Path[];
}

export const pathTableOf = ({ transitions, ...rest }: Machine): PathTable => ({
  ...rest,
  nodes: [],
  paths: transitions,
});

export const MODELS = ['mealy', 'moore'] as const;
export type Model = (typeof MODELS)[number];

export const modelOf = ({ output, mark }: Pick<Machine, 'output' | 'mark'>): Model | 'combined' =>
  mark.bits.length ? (output.bits.length ? 'combined' : 'moore') : 'mealy';

export const NO_CHANNEL: Channel = { bits: [] };

/** The fewest bits that tell `count` things apart, and at least one. */
export const codeLength = (count: number): number => Math.max(1, Math.ceil(Math.log2(count)));

/** Letters coded by their places, on the bits `stem`1, `stem`2, … */
export function alphabet(names: readonly string[], stem: string): Channel {
  if (!names.length) return NO_CHANNEL;
  const length = codeLength(names.length);
  return {
    bits: Array.from({ length }, (_, bit) => stem + (bit + 1)),
    letters: names.map((name, place) => ({ name, code: place.toString(2).padStart(length, '0') })),
  };
}

export const anyValue = ({ bits }: Channel): Cube => 'X'.repeat(bits.length);

/** What both cubes hold, or undefined if they differ in a bit. */
export function meet(a: Cube, b: Cube): Cube | undefined {
  if (a === b) return a;
  let common = '';
  for (let at = 0; at < a.length; at++) {
    if (a[at] !== 'X' && b[at] !== 'X' && a[at] !== b[at]) return undefined;
    common += a[at] === 'X' ? b[at] : a[at];
  }
  return common;
}

export function transitionsByState({ states, transitions }: Machine): Transition[][] {
  const rows = states.map((): Transition[] => []);
  for (const transition of transitions) rows[transition.from]!.push(transition);
  return rows;
}

/** The places of the states that some word leads to, in rising order. */
export function reachableStates(machine: Machine): number[] {
  const rows = transitionsByState(machine);
  const reached = new Set([machine.initial]);
  for (const state of reached) for (const { to } of rows[state]!) if (to !== null) reached.add(to);
  return [...reached].sort((a, b) => a - b);
}

/** Only the states `kept`. A transition goes to the place that `placeOf` gives its old target. */
export function restricted(
  machine: Machine,
  kept: readonly number[],
  placeOf?: (state: number) => number,
): Machine {
  const places = new Map(kept.map((state, place) => [state, place]));
  const moved = placeOf ?? ((state: number) => places.get(state)!);
  return {
    ...machine,
    states: kept.map((state) => machine.states[state]!),
    initial: moved(machine.initial),
    transitions: machine.transitions.flatMap((row) =>
      places.has(row.from)
        ? { ...row, from: places.get(row.from)!, to: row.to === null ? null : moved(row.to) }
        : [],
    ),
  };
}
