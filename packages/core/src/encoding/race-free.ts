import { codeLength, MAX_BITS, type Machine } from '../automata/machine.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { intersect, requireSize } from './codes.ts';
import { messages } from './messages.ts';

/** A state fits in a byte. */
const LIMIT = { states: 256, transitions: 2000 };
const SHORTENING_VISITS = 4_000_000;
const MAX_SHORTENINGS = 200;

/** Four states in one number. Some bit must have one value on the first two, and the other on the last two. */
type Pair = number;
const pairOf = (a: number, b: number, c: number, d: number): Pair => (a << 24) | (b << 16) | (c << 8) | d;
export const statesOfPair = (pair: Pair): number[] => [24, 16, 8, 0].map((shift) => (pair >>> shift) & 255);

/** One bit of all codes, by state: -1 for 0, 1 for 1, and 0 while it is open. */
type Digit = Int8Array;

/** The pairs of transitions that one input can cause, and that end in different states. */
function pairsOf({ states, transitions }: Machine): Pair[] {
  const arcs = new Map<number, number>();
  const rows = transitions
    .flatMap(({ from, to, when }) => (to === null ? [] : { from, to, when }))
    .sort((a, b) => (a.when < b.when ? -1 : a.when > b.when ? 1 : a.from - b.from))
    .map((row) => {
      const key = row.from * states.length + row.to;
      if (!arcs.has(key)) arcs.set(key, arcs.size);
      return { ...row, arc: arcs.get(key)! };
    });
  const seen = new Uint8Array(arcs.size ** 2);
  const pairs: Pair[] = [];
  rows.forEach((a, at) => {
    for (const b of rows.slice(at + 1)) {
      const key = Math.min(a.arc, b.arc) * arcs.size + Math.max(a.arc, b.arc);
      if (a.to === b.to || a.from === b.from || seen[key] || !intersect(a.when, b.when)) continue;
      seen[key] = 1;
      // No bit parts transitions with a common state, but the later one can still keep clear of the earlier one's start.
      if (a.to !== b.from && b.to !== a.from) pairs.push(pairOf(a.from, a.to, b.from, b.to));
      else if (b.to !== a.from) pairs.push(pairOf(b.from, b.to, a.from, a.from));
      else if (a.to !== b.from) pairs.push(pairOf(a.from, a.to, b.from, b.from));
    }
  });
  return pairs;
}

/** Gives the bit that decouples the pair, after filling open values or adding a bit if it must. */
function decouple(digits: Digit[], pair: Pair, count: number): number {
  const a = pair >>> 24;
  const b = (pair >>> 16) & 255;
  const c = (pair >>> 8) & 255;
  const d = pair & 255;
  for (let bit = 0; bit < digits.length; bit++) {
    const digit = digits[bit]!;
    if (Math.abs(digit[a]! + digit[b]! - digit[c]! - digit[d]!) === 4) return bit;
  }
  // 0011 is tried in every bit before 1100.
  for (const value of [-1, 1]) {
    const bit = digits.findIndex(
      (digit) => digit[a] !== -value && digit[b] !== -value && digit[c] !== value && digit[d] !== value,
    );
    if (bit < 0) continue;
    const digit = digits[bit]!;
    digit[a] = digit[b] = value;
    digit[c] = digit[d] = -value;
    return bit;
  }
  if (digits.push(new Int8Array(count)) > MAX_BITS) refuse(messages.longRaceFree({ most: MAX_BITS }));
  return decouple(digits, pair, count);
}

export interface Decoupling {
  pairs: Pair[];
  /** By pair: the bit that decouples it in the first of `stages`. */
  bits: number[];
  /** Each later stage drops the first bit of the one before, and decouples anew. */
  stages: Digit[][];
  codes: string[];
}

export function raceFreeCoding(machine: Machine): Decoupling {
  requireSize(machine, LIMIT);
  const count = machine.states.length;
  const pairs = pairsOf(machine);
  const pass = (digits: Digit[]) => {
    const bits = pairs.map((pair) => decouple(digits, pair, count));
    // States that no pair parts need different codes all the same.
    for (let a = 0; a < count; a++)
      for (let b = a + 1; b < count; b++) decouple(digits, pairOf(a, a, b, b), count);
    return bits;
  };

  const stages: Digit[][] = [[]];
  const bits = pass(stages[0]!);
  const tries = Math.min(MAX_SHORTENINGS, SHORTENING_VISITS / (pairs.length + count ** 2));
  let best = 0;
  // It ends when every bit has been dropped twice to no gain.
  const mayShorten = ({ length }: Digit[]) =>
    length > codeLength(count) && stages.length - best <= 2 * length;
  while (stages.length <= tries && mayShorten(stages[best]!)) {
    const digits = stages
      .at(-1)!
      .slice(1)
      .map((digit) => digit.slice());
    pass(digits);
    if (digits.length < stages[best]!.length) best = stages.length;
    stages.push(digits);
  }
  const codes = machine.states.map(
    (_, state) => stages[best]!.map((digit) => +(digit[state] === 1)).join('') || '0',
  );
  return { pairs, bits, stages: stages.slice(0, best + 1), codes };
}
