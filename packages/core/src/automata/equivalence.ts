import { Bdd, NEVER } from '../boolean/bdd.ts';
import { cubeContains, type Cube } from '../boolean/cube.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { toMealy } from './convert.ts';
import { anyValue, modelOf, type Channel, type Machine } from './machine.ts';
import { messages } from './messages.ts';
import { movesOf } from './moves.ts';

const MAX_PAIRS = 2_000_000;

type MachineComparison =
  | { verdict: 'equal' }
  | { verdict: 'out-of-budget' }
  /** After a shortest `word` the two give different things. An empty word means that their initial marks differ. */
  | { verdict: 'different'; word: string[] };

/** Whether `device` does all that `wanted` specifies, by a search of pairs of states in breadth. Their channels must be alike. */
export function compareBehaviour(wanted: Machine, device: Machine): MachineComparison {
  const bdd = new Bdd(wanted.input.bits.length);
  const [asked, done] = [movesOf(wanted, bdd), movesOf(device, bdd)];
  const lost = [{ when: bdd.not(NEVER), to: null, output: anyValue(device.output) }];
  const markOf = (state: number | null) =>
    state === null ? anyValue(device.mark) : device.states[state]!.mark;
  if (!cubeContains(wanted.states[wanted.initial]!.mark, markOf(device.initial)))
    return { verdict: 'different', word: [] };

  const keyOf = (state: number, other: number | null) =>
    state * (device.states.length + 1) + (other ?? -1) + 1;
  const seen = new Set([keyOf(wanted.initial, device.initial)]);
  const pairs = [{ state: wanted.initial, other: device.initial as number | null, parent: -1, when: NEVER }];
  for (const [place, { state, other }] of pairs.entries()) {
    if (place > MAX_PAIRS) return { verdict: 'out-of-budget' };
    for (const { when: given, to, output } of asked[state]!) {
      for (const move of other === null ? lost : done[other]!) {
        const when = bdd.and(given, move.when);
        if (when === NEVER) continue;
        if (
          !cubeContains(output, move.output) ||
          (to !== null && !cubeContains(wanted.states[to]!.mark, markOf(move.to)))
        ) {
          const word = [bdd.example(when)];
          for (let at = place; at > 0; at = pairs[at]!.parent) word.push(bdd.example(pairs[at]!.when));
          return { verdict: 'different', word: word.reverse() };
        }
        if (to !== null && seen.size < seen.add(keyOf(to, move.to)).size)
          pairs.push({ state: to, other: move.to, parent: place, when });
      }
    }
  }
  return { verdict: 'equal' };
}

/** One channel that holds the values of two, and how each writes its values in it. */
function shared(
  first: Channel,
  second: Channel,
  isInput: boolean,
): { channel: Channel; recode: ((value: Cube) => Cube)[] } {
  const channels = [first, second];
  const namesOf = ({ letters, bits }: Channel) => letters?.map(({ name }) => name) ?? bits;
  const names = [...new Set(channels.flatMap(namesOf))];
  if (first.letters && second.letters) {
    const length = Math.max(1, Math.ceil(Math.log2(names.length)));
    const letters = names.map((name, place) => ({ name, code: place.toString(2).padStart(length, '0') }));
    const recode = channels.map((own) => {
      const codes = new Map(own.letters!.map(({ name, code }) => [code, letters[names.indexOf(name)]!.code]));
      return (value: Cube) => codes.get(value) ?? 'X'.repeat(length);
    });
    return { channel: { bits: Array.from({ length }, (_, bit) => `b${bit + 1}`), letters }, recode };
  }
  const isByName =
    !first.letters &&
    !second.letters &&
    (first.bits.length !== second.bits.length || names.length === first.bits.length);
  if (isByName) {
    // A condition that one does not read may be anything, and a signal that it never gives is 0.
    const recode = channels.map(
      ({ bits }) =>
        (value: Cube) =>
          names.map((name) => value[bits.indexOf(name)] ?? (isInput ? 'X' : '0')).join(''),
    );
    return { channel: { bits: names }, recode };
  }
  if (first.bits.length !== second.bits.length) refuse(messages.unlikeChannels());
  return { channel: first, recode: channels.map(() => (value: Cube) => value) };
}

/** Two automata over the same channels: letters and bits pair up by name, or by place where all names differ. */
function aligned(first: Machine, second: Machine): [Machine, Machine] {
  // A Moore automaton's reaction to a word is the marks of the states that it enters.
  const pair =
    modelOf(first) === 'combined' && modelOf(second) === 'combined'
      ? [first, second]
      : [first, second].map(toMealy);
  const [input, output, mark] = (['input', 'output', 'mark'] as const).map((key) =>
    shared(pair[0]![key], pair[1]![key], key === 'input'),
  );
  return pair.map((machine, side) => ({
    input: input!.channel,
    output: output!.channel,
    mark: mark!.channel,
    initial: machine.initial,
    states: machine.states.map((state) => ({ ...state, mark: mark!.recode[side]!(state.mark) })),
    transitions: machine.transitions.map((row) => ({
      ...row,
      when: input!.recode[side]!(row.when),
      output: output!.recode[side]!(row.output),
    })),
  })) as [Machine, Machine];
}

export interface MachineEquivalence {
  /** Whether each does all that the other specifies. Both hold of equivalent automata. */
  firstCoversSecond: boolean;
  secondCoversFirst: boolean;
  verdict: MachineComparison['verdict'];
  /** A shortest word that tells them apart, over the input of `machines`. */
  word?: string[];
  machines: [Machine, Machine];
}

/** Compares the reactions of two automata of any models to all words. */
export function compareMachines(first: Machine, second: Machine): MachineEquivalence {
  const machines = aligned(first, second);
  const results = [compareBehaviour(machines[1], machines[0]), compareBehaviour(...machines)];
  const [word] = results
    .flatMap((result) => ('word' in result ? [result.word] : []))
    .sort((a, b) => a.length - b.length);
  const [firstCoversSecond, secondCoversFirst] = results.map(({ verdict }) => verdict === 'equal') as [
    boolean,
    boolean,
  ];
  const verdict = word ? 'different' : firstCoversSecond && secondCoversFirst ? 'equal' : 'out-of-budget';
  return { firstCoversSecond, secondCoversFirst, verdict, word, machines };
}
