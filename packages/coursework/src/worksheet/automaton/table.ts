import {
  nameNotation,
  transitionsByState,
  vectorNotation,
  type Channel,
  type Machine,
  type Model,
} from '@sintez/core/automata';
import { cubeContains, vectorOf, type Cube } from '@sintez/core/boolean';

/** What the automata of one task have in common. */
export interface Frame {
  model: Model;
  input: Channel;
  output: Channel;
  /** Every input that may occur. */
  vectors: string[];
}

interface Row {
  name: string;
  /** By input. */
  next: number[];
  /** By input: what is given in this tick. A Moore state has its mark in each. */
  outputs: Cube[];
}

/** A whole automaton, small enough to list each state on each input. */
export interface Table extends Frame {
  initial: number;
  states: Row[];
}

export function tableOf(machine: Machine, model: Model): Table {
  const { input, initial } = machine;
  const width = input.bits.length;
  const vectors =
    input.letters?.map(({ code }) => code) ??
    Array.from({ length: 2 ** width }, (_, row) => (width ? vectorOf(row, width) : ''));
  const states = transitionsByState(machine).map((own, state) => {
    const { name, mark } = machine.states[state]!;
    const taken = vectors.map((vector) => own.filter(({ when }) => cubeContains(when, vector)));
    // Transitions that overlap may each give a part of what is done.
    const outputOf = (rows: typeof own) =>
      rows[0]!.output.replace(
        /X/g,
        (_, bit: number) => rows.find(({ output }) => output[bit] !== 'X')!.output[bit]!,
      );
    return {
      name,
      next: taken.map((rows) => rows.find(({ to }) => to !== null)!.to!),
      outputs: taken.map((rows) => (model === 'moore' ? mark : outputOf(rows))),
    };
  });
  return {
    model,
    input,
    output: model === 'moore' ? machine.mark : machine.output,
    vectors,
    initial,
    states,
  };
}

/** The output of a transition as a reaction lists it: for Moore, the mark of the state entered. */
export const reactionOf = ({ model, states }: Table, state: number, input: number): Cube =>
  model === 'moore' ? states[states[state]!.next[input]!]!.outputs[0]! : states[state]!.outputs[input]!;

/** A state and an input, for a message. */
export const cellOf = (frame: Frame, name: string, input: number) => ({
  state: nameNotation(name),
  input: vectorNotation(frame.input, frame.vectors[input]!),
});

interface Pair {
  wanted: number;
  own: number;
  /** A shortest one that leads to both. */
  word: number[];
}

/** The pairs of states that one word leads to, the nearest first. */
function* pairsOf(wanted: Table, own: Table): Generator<Pair> {
  const keyOf = (first: number, second: number) => first * own.states.length + second;
  const pairs = new Map<number, Pair>([
    [keyOf(wanted.initial, own.initial), { wanted: wanted.initial, own: own.initial, word: [] }],
  ]);
  for (const pair of pairs.values()) {
    yield pair;
    wanted.states[pair.wanted]!.next.forEach((to, input) => {
      const other = own.states[pair.own]!.next[input]!;
      if (!pairs.has(keyOf(to, other)))
        pairs.set(keyOf(to, other), { wanted: to, own: other, word: [...pair.word, input] });
    });
  }
}

/** A shortest word on whose last input the reactions differ, and the state in which `own` reads that input. */
export function differenceOf(wanted: Table, own: Table): { word: number[]; state: number } | undefined {
  for (const pair of pairsOf(wanted, own)) {
    const input = wanted.vectors.findIndex(
      (_, at) => reactionOf(wanted, pair.wanted, at) !== reactionOf(own, pair.own, at),
    );
    if (input >= 0) return { word: [...pair.word, input], state: pair.own };
  }
  return undefined;
}

export const reachableIn = (table: Table): number[] => [...pairsOf(table, table)].map(({ own }) => own);

/** Aufenkamp and Hohn's partitions until they repeat. Each gives for a state the first state of its class. */
export function partitionsOf({ states }: Table): number[][] {
  const grouped = (keys: string[]) => keys.map((key) => keys.indexOf(key));
  const partitions = [grouped(states.map(({ outputs }) => outputs.join()))];
  for (;;) {
    const last = partitions.at(-1)!;
    const next = grouped(states.map((state, at) => [at, ...state.next].map((own) => last[own]).join()));
    if (next.join() === last.join()) return partitions;
    partitions.push(next);
  }
}

/** Each class does what the state that stands for it does. Classes that are then never entered go. */
export function merged(table: Table, standsFor: readonly number[]): Table {
  const states = table.states.map((state) => ({ ...state, next: state.next.map((to) => standsFor[to]!) }));
  const kept = reachableIn({ ...table, states, initial: standsFor[table.initial]! });
  const order = [kept[0]!, ...kept.slice(1).sort((a, b) => a - b)];
  return {
    ...table,
    initial: 0,
    states: order.map((state) => ({
      ...states[state]!,
      next: states[state]!.next.map((to) => order.indexOf(to)),
    })),
  };
}

export const minimalOf = (table: Table): Table => merged(table, partitionsOf(table).at(-1)!);

/** `wanted` with its states named and ordered as in `own`, if the two pair up in spite of a slip. */
export function namedAs(wanted: Table, own: Table): Table | undefined {
  const count = own.states.length;
  if (wanted.states.length !== count) return undefined;
  const places = new Map<number, number>();
  const alike = (pair: Pair) =>
    wanted.states[pair.wanted]!.outputs.join() === own.states[pair.own]!.outputs.join();
  const pairs = [...pairsOf(wanted, own)];
  for (const pair of [pairs[0]!, ...pairs.filter(alike), ...pairs])
    if (!places.has(pair.wanted) && ![...places.values()].includes(pair.own))
      places.set(pair.wanted, pair.own);
  if (places.size < count) return undefined;
  const states = [...own.states];
  for (const [state, place] of places) {
    const { next, outputs } = wanted.states[state]!;
    states[place] = { name: own.states[place]!.name, next: next.map((to) => places.get(to)!), outputs };
  }
  return { ...own, states };
}
