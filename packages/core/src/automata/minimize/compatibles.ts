import { ALWAYS, NEVER, type Bdd, type Condition } from '../../boolean/bdd.ts';
import { append } from '../../collections/groups.ts';
import { meet, type Machine } from '../machine.ts';
import type { Move } from '../moves.ts';

/** One bit for each state. */
export type StateSet = bigint;

export const setOf = (states: Iterable<number>): StateSet =>
  [...states].reduce((set, state) => set | (1n << BigInt(state)), 0n);

export function membersOf(set: StateSet): number[] {
  const digits = set.toString(2);
  const members: number[] = [];
  for (let at = digits.lastIndexOf('1'); at >= 0; at = at ? digits.lastIndexOf('1', at - 1) : -1)
    members.push(digits.length - 1 - at);
  return members;
}

export const isWithin = (small: StateSet, large: StateSet): boolean => (small & large) === small;

interface Pair {
  states: [number, number];
  /** The pairs that must be compatible for this one to be. Absent if their outputs contradict each other. */
  implied?: [number, number][];
  compatible: boolean;
}

/** Paull and Unger's table of pairs, the second state of each the later one. */
export function pairsOf({ states }: Machine, moves: readonly Move[][], bdd: Bdd): Pair[] {
  const placeOf = (a: number, b: number) => (b * (b - 1)) / 2 + a;
  function impliedBy(a: number, b: number): Pair['implied'] {
    if (meet(states[a]!.mark, states[b]!.mark) === undefined) return undefined;
    const implied = new Map<number, [number, number]>();
    for (const one of moves[a]!) {
      for (const other of moves[b]!) {
        if (bdd.and(one.when, other.when) === NEVER) continue;
        if (meet(one.output, other.output) === undefined) return undefined;
        if (one.to === null || other.to === null || one.to === other.to) continue;
        const next: [number, number] = [Math.min(one.to, other.to), Math.max(one.to, other.to)];
        if (next[0] !== a || next[1] !== b) implied.set(placeOf(...next), next);
      }
    }
    return [...implied.values()];
  }

  const pairs = states.flatMap((_, b) =>
    Array.from({ length: b }, (_, a): Pair => {
      const implied = impliedBy(a, b);
      return { states: [a, b], implied, compatible: Boolean(implied) };
    }),
  );
  const dependants = new Map<Pair, Pair[]>();
  for (const pair of pairs) {
    for (const next of pair.implied ?? []) {
      const needed = pairs[placeOf(...next)]!;
      append(dependants, needed, pair);
    }
  }
  const struck = new Set(pairs.filter(({ compatible }) => !compatible));
  for (const pair of struck) {
    pair.compatible = false;
    for (const dependant of dependants.get(pair) ?? []) struck.add(dependant);
  }
  return pairs;
}

/** For each state, those that it is compatible with, itself among them. */
export function partnersOf(count: number, pairs: readonly Pair[]): StateSet[] {
  const partners = Array.from({ length: count }, (_, state) => [state]);
  for (const {
    states: [a, b],
    compatible,
  } of pairs) {
    if (!compatible) continue;
    partners[a]!.push(b);
    partners[b]!.push(a);
  }
  return partners.map(setOf);
}

/** The maximal classes of compatible states (Bron and Kerbosch), or undefined if there are more than `most`. */
export function maximalCompatibles(partners: readonly StateSet[], most: number): number[][] | undefined {
  const found: StateSet[] = [];
  function grow(chosen: StateSet, open: StateSet, passed: StateSet): void {
    if (!open && !passed) found.push(chosen);
    if (!open || found.length > most) return;
    const pivot = membersOf(open)[0]!;
    for (const state of membersOf(open & ~(partners[pivot]! ^ setOf([pivot])))) {
      const own = setOf([state]);
      grow(chosen | own, open & (partners[state]! ^ own), passed & partners[state]!);
      [open, passed] = [open ^ own, passed | own];
    }
  }
  grow(0n, setOf(partners.keys()), 0n);
  return found.length > most
    ? undefined
    : found.map(membersOf).sort((a, b) => a[0]! - b[0]! || b.length - a.length);
}

/** The sets of states that a class goes to, each with its inputs. */
export function successorsOf(
  members: readonly number[],
  moves: readonly Move[][],
  bdd: Bdd,
): Map<StateSet, Condition> {
  let regions = new Map([[0n, ALWAYS]]);
  for (const state of members) {
    const next = new Map<StateSet, Condition>();
    const add = (set: StateSet, when: Condition) =>
      when === NEVER || next.set(set, bdd.or(next.get(set) ?? NEVER, when));
    for (const [set, region] of regions)
      for (const { when, to } of moves[state]!)
        add(to === null ? set : set | (1n << BigInt(to)), bdd.and(region, when));
    regions = next;
  }
  return regions;
}
