import { codeLength, type Machine } from '../automata/machine.ts';
import { Random } from '../search/random.ts';
import {
  changedBits,
  edgesOf,
  linksOf,
  onesOf,
  requireSize,
  written,
  type Edge,
  type Link,
} from './codes.ts';

const LIMIT = { states: 512, transitions: 5000 };

/** How many flip-flops switch over all transitions, and how many would with adjacent codes. */
export function switchingOf({ transitions }: Machine, codes: readonly string[]) {
  const moving = transitions.filter(({ from, to }) => to !== null && to !== from);
  const switches = moving.reduce(
    (sum, { from, to }) => sum + changedBits(codes[from]!, codes[to!]!).length,
    0,
  );
  return { switches, bound: moving.length };
}

/** The matrix M: next comes the heaviest edge that touches those taken, or of several the one whose ends have most edges. */
function ordered(count: number, edges: readonly Edge[]): Edge[] {
  const links = linksOf(count, edges);
  const degree = ({ ends }: Edge) => links[ends[0]]!.length + links[ends[1]]!.length;
  const rest = edges.toSorted((a, b) => b.weight - a.weight || degree(b) - degree(a));
  const isMet = new Uint8Array(count);
  return edges.map(() => {
    const at = rest.findIndex(({ ends }) => isMet[ends[0]] || isMet[ends[1]]);
    const edge = rest.splice(Math.max(at, 0), 1)[0]!;
    for (const state of edge.ends) isMet[state] = 1;
    return edge;
  });
}

export interface Placement {
  state: number;
  /** Its neighbours that have codes already. */
  coded: Link[];
  /** The free codes nearest to theirs, with the switches that each would cost. */
  candidates: { code: number; cost: number }[];
  code: number;
}

const costAt = (code: number, links: readonly Link[], codes: readonly number[]) =>
  links.reduce((sum, { state, weight }) => sum + weight * onesOf(code ^ codes[state]!), 0);

/** Codes the states in the order in which the rows of M name them. */
export function placeStates(count: number, matrix: readonly Edge[]): { steps: Placement[]; codes: string[] } {
  const links = linksOf(count, matrix);
  const free = new Set(Array(2 ** codeLength(count)).keys());
  const codes = new Array<number>(count).fill(-1);
  const steps = [...new Set([...matrix.flatMap(({ ends }) => ends), ...codes.keys()])].map((state, step) => {
    const coded = links[state]!.filter((link) => codes[link.state]! >= 0);
    const all = [...free];
    const distances = all.map((code) => Math.min(...coded.map((link) => onesOf(code ^ codes[link.state]!))));
    const least = Math.min(...distances);
    // The first row of M takes 0…00 and 0…01.
    const nearest = step < 2 || !coded.length ? [all[0]!] : all.filter((_, at) => distances[at] === least);
    const candidates = nearest.map((code) => ({ code, cost: costAt(code, coded, codes) }));
    const { code } = candidates.reduce((best, own) => (own.cost <= best.cost ? own : best));
    free.delete((codes[state] = code));
    return { state, coded, candidates, code };
  });
  return { steps, codes: written(codes) };
}

export function switchingCoding(machine: Machine) {
  requireSize(machine, LIMIT);
  const edges = edgesOf(machine, 'undirected');
  const matrix = ordered(machine.states.length, edges);
  return { edges, matrix, ...placeStates(machine.states.length, matrix) };
}

const SWAPS_PER_STATE = 400;

/** Codes of the same length that switch no more than `start`, found by swaps under a falling threshold. */
export function fewestSwitches(machine: Machine, start: readonly string[]): string[] {
  const [count, length] = [start.length, start[0]!.length];
  const edges = edgesOf(machine, 'undirected');
  const links = linksOf(count, edges);
  const codes = start.map((code) => parseInt(code, 2));
  const owners = new Array<number>(2 ** length).fill(-1);
  codes.forEach((code, state) => (owners[code] = state));
  const costOf = (state: number) => (state < 0 ? 0 : costAt(codes[state]!, links[state]!, codes));
  const swap = (a: number, b: number) => {
    [owners[a], owners[b]] = [owners[b]!, owners[a]!];
    for (const code of [a, b]) if (owners[code]! >= 0) codes[owners[code]!] = code;
  };

  const random = new Random(1);
  const swaps = SWAPS_PER_STATE * count;
  const heat = 2 + edges.reduce((sum, { weight }) => sum + weight, 0) / count;
  let [best, gain, bestGain] = [[...codes], 0, 0];
  for (let left = swaps; left > 0; left--) {
    const [a, b] = [codes[random.below(count)]!, random.below(owners.length)];
    const before = costOf(owners[a]!) + costOf(owners[b]!);
    swap(a, b);
    const loss = costOf(owners[a]!) + costOf(owners[b]!) - before;
    if (loss > (heat * left) / swaps) swap(a, b);
    else if ((gain -= loss) > bestGain) [best, bestGain] = [[...codes], gain];
  }
  return written(best, length);
}
