import { codeLength, type Machine } from '../automata/machine.ts';
import type { Cube } from '../boolean/cube.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { messages } from './messages.ts';

export function onesOf(value: number): number {
  let ones = 0;
  for (let rest = value; rest; rest &= rest - 1) ones++;
  return ones;
}

export const written = (values: readonly number[], length = codeLength(values.length)): string[] =>
  values.map((value) => value.toString(2).padStart(length, '0'));

/** The places of the bits in which two codes differ. */
export const changedBits = (a: string, b: string): number[] =>
  [...a].flatMap((digit, bit) => (digit === b[bit] ? [] : bit));

/** As `meet`, but it builds nothing: it is asked for every pair of transitions. */
export function intersect(a: Cube, b: Cube): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at] && a[at] !== 'X' && b[at] !== 'X') return false;
  return true;
}

interface Limit {
  states: number;
  transitions: number;
}

export function requireSize({ states, transitions }: Machine, limit: Limit): void {
  if (states.length > limit.states) refuse(messages.manyStates({ count: states.length, most: limit.states }));
  if (transitions.length > limit.transitions)
    refuse(messages.manyTransitions({ count: transitions.length, most: limit.transitions }));
}

/** Two different states, and the number of transitions that join them. */
export interface Edge {
  ends: [number, number];
  weight: number;
}

/** Without loops, in the order of their ends. An undirected edge has its lower end first. */
export function edgesOf({ states, transitions }: Machine, kind: 'directed' | 'undirected'): Edge[] {
  const count = states.length;
  const weights = new Map<number, number>();
  for (const { from, to } of transitions) {
    if (to === null || to === from) continue;
    const key = kind === 'directed' || from < to ? from * count + to : to * count + from;
    weights.set(key, (weights.get(key) ?? 0) + 1);
  }
  return [...weights]
    .sort(([a], [b]) => a - b)
    .map(([key, weight]) => ({ ends: [Math.floor(key / count), key % count], weight }));
}

export interface Link {
  state: number;
  weight: number;
}

/** By state: the edges at it, whichever way they run. */
export function linksOf(count: number, edges: readonly Edge[]): Link[][] {
  const links = Array.from({ length: count }, (): Link[] => []);
  for (const { ends, weight } of edges) {
    links[ends[0]]!.push({ state: ends[1], weight });
    links[ends[1]]!.push({ state: ends[0], weight });
  }
  return links;
}
