import type { Machine } from '../automata/machine.ts';
import type { Cube } from '../boolean/cube.ts';
import { changedBits, intersect, requireSize } from './codes.ts';

const LIMIT = { states: 2000, transitions: 2000 };

/** A transition on which several flip-flops switch. */
export interface Race {
  /** Its place in the automaton. */
  transition: number;
  from: number;
  to: number;
  when: Cube;
  bits: number[];
  /** The states whose codes the memory may pass. */
  through: number[];
  critical: boolean;
  /**
   * A transition on the same input that may carry the automaton off. It leaves a state of `through`,
   * or else it passes the same unused code, which cannot lead to both targets.
   */
  astray?: { state: number; to: number; when: Cube };
}

/** Throws `InputError` past its limit. */
export function racesOf(machine: Machine, codes: readonly string[]): Race[] {
  requireSize(machine, LIMIT);
  const values = codes.map((code) => BigInt(`0b${code}`));
  const rows = machine.transitions.flatMap(({ from, to, when }, transition) =>
    to === null ? [] : { transition, from, to, when, steady: ~(values[from]! ^ values[to]!) },
  );
  return rows.flatMap(({ steady, ...row }) => {
    const { from, to, when } = row;
    const bits = changedBits(codes[from]!, codes[to]!);
    if (bits.length < 2) return [];
    const isEnd = (state: number) => state === from || state === to;
    const away = values.map((value) => (value ^ values[from]!) & steady);
    const through = [...values.keys()].filter((state) => !away[state] && !isEnd(state));
    const rivals = rows.filter(
      (other) => other.to !== to && !isEnd(other.from) && intersect(when, other.when),
    );
    const rival =
      rivals.find((other) => !away[other.from]) ??
      rivals.find((other) => other.to !== from && !(away[other.from]! & other.steady));
    const astray = rival && { astray: { state: rival.from, to: rival.to, when: rival.when } };
    return { ...row, bits, through, critical: Boolean(rival), ...astray };
  });
}
