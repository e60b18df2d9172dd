import { cubeFormula, type Cube } from '../boolean/cube.ts';
import { notationOf } from '../boolean/formula-notation.ts';
import { append } from '../collections/groups.ts';
import {
  commaList,
  equation,
  joined,
  operator,
  row,
  symbol,
  text,
  type Notation,
} from '../derivation/notation.ts';
import type { Channel, Machine } from './machine.ts';

export const DASH = text('–');

const letterOf = ({ letters }: Channel, cube: Cube) => letters?.find(({ code }) => code === cube);

/** Only names such as `a1` are set as mathematics. */
export const nameNotation = (name: string): Notation => (/^\p{L}/u.test(name) ? symbol(name) : text(name));

/** A letter, or a product of conditions. */
export function conditionNotation(input: Channel, when: Cube): Notation {
  const letter = letterOf(input, when);
  return letter ? nameNotation(letter.name) : notationOf(cubeFormula(when, input.bits, 'dnf'));
}

/** One whole input: a letter, or the value of each bit. */
export function vectorNotation(input: Channel, vector: string): Notation {
  const letter = letterOf(input, vector);
  if (letter) return nameNotation(letter.name);
  return vector ? equation(joined(input.bits.map(symbol), text(' ')), text(vector)) : DASH;
}

/** A letter, or the signals that are 1. Where some bits may be anything, the bits themselves. */
export function outputNotation(channel: Channel, value: Cube): Notation {
  const letter = letterOf(channel, value);
  if (letter) return nameNotation(letter.name);
  if (value.includes('X')) return channel.letters ? DASH : text(value.replaceAll('X', '-'));
  const active = channel.bits.filter((_, at) => value[at] === '1');
  return active.length ? commaList(active.map(symbol)) : DASH;
}

export const stateNotation = ({ states }: Pick<Machine, 'states'>, state: number | null): Notation =>
  state === null ? DASH : nameNotation(states[state]!.name);

export const setNotation = (items: readonly Notation[]): Notation =>
  row([text('{'), commaList(items), text('}')]);

export const statesNotation = (machine: Machine, states: readonly number[]): Notation =>
  setNotation(states.map((state) => stateNotation(machine, state)));

interface Arc {
  from: number;
  to: number;
  /** One for each output that it gives: the conditions, a stroke, and the output. */
  labels: Notation[];
}

/** The arcs of the graph: one for each pair of states that transitions join. */
export function arcsOf({ transitions, input, output }: Machine): Arc[] {
  const arcs = new Map<string, { from: number; to: number; conditions: Map<Cube, Notation[]> }>();
  for (const { from, to, when, output: value } of transitions) {
    if (to === null) continue;
    const key = `${from} ${to}`;
    if (!arcs.has(key)) arcs.set(key, { from, to, conditions: new Map() });
    const { conditions } = arcs.get(key)!;
    append(conditions, value, conditionNotation(input, when));
  }
  return [...arcs.values()].map(({ from, to, conditions }) => ({
    from,
    to,
    labels: [...conditions].map(([value, own]) => {
      const when = joined(own, input.letters ? text(', ') : operator('∨'));
      return value ? row([when, operator('/'), outputNotation(output, value)]) : when;
    }),
  }));
}
