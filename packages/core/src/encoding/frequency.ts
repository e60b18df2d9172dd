import { anyValue, codeLength, type Channel, type Machine } from '../automata/machine.ts';
import type { Cube } from '../boolean/cube.ts';
import { onesOf, written } from './codes.ts';

/** The places of `counts`, the greatest count first. */
export const byFallingCount = (counts: readonly number[]): number[] =>
  [...counts.keys()].sort((a, b) => counts[b]! - counts[a]!);

/** The more often a thing occurs, the fewer ones its code has. */
export function byFrequency(counts: readonly number[], length = codeLength(counts.length)): string[] {
  const values = Array.from({ length: 2 ** codeLength(counts.length) }, (_, value) => value);
  values.sort((a, b) => onesOf(a) - onesOf(b));
  const chosen = counts.map(() => 0);
  byFallingCount(counts).forEach((place, rank) => (chosen[place] = values[rank]!));
  return written(chosen, length);
}

/** By state: how many transitions enter it. */
export function entriesOf({ states, transitions }: Machine): number[] {
  const counts = states.map(() => 0);
  for (const { to } of transitions) if (to !== null) counts[to]!++;
  return counts;
}

export const valuesOn = ({ states, transitions }: Machine, side: 'output' | 'mark'): Cube[] =>
  side === 'output' ? transitions.map(({ output }) => output) : states.map(({ mark }) => mark);

/** By letter. Undefined if there are no letters, or if some value is a set of them that new codes could not hold. */
export function letterCounts(channel: Channel, values: readonly Cube[]): number[] | undefined {
  if (!channel.letters) return undefined;
  const counts = new Map(channel.letters.map(({ code }) => [code, 0]));
  for (const value of values) {
    if (counts.has(value)) counts.set(value, counts.get(value)! + 1);
    else if (value !== anyValue(channel)) return undefined;
  }
  return [...counts.values()];
}

function recoded(machine: Machine, side: 'output' | 'mark'): [Channel, (value: Cube) => Cube] {
  const channel = machine[side];
  const counts = letterCounts(channel, valuesOn(machine, side));
  if (!counts) return [channel, (value) => value];
  const codes = byFrequency(counts, channel.bits.length);
  const renewed = new Map(channel.letters!.map(({ code }, at) => [code, codes[at]!]));
  const letters = channel.letters!.map(({ name }, at) => ({ name, code: codes[at]! }));
  return [{ ...channel, letters }, (value) => renewed.get(value) ?? value];
}

/** The same automaton with new codes for its output letters. Outputs that are plain bits stay as they are. */
export function withOutputsByFrequency(machine: Machine): Machine {
  const [output, outputCode] = recoded(machine, 'output');
  const [mark, markCode] = recoded(machine, 'mark');
  return {
    ...machine,
    output,
    mark,
    states: machine.states.map((state) => ({ ...state, mark: markCode(state.mark) })),
    transitions: machine.transitions.map((row) => ({ ...row, output: outputCode(row.output) })),
  };
}
