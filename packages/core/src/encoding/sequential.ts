import type { Machine } from '../automata/machine.ts';
import { edgesOf, linksOf, written, type Edge } from './codes.ts';

/** For a counter: chains along the heaviest arcs, numbered one after another from the initial state. */
export function sequentialCoding(machine: Machine): { chains: number[][]; codes: string[] } {
  const { states, initial } = machine;
  const arcs = edgesOf(machine, 'directed').filter(({ ends }) => ends[1] !== initial);
  const links = linksOf(states.length, arcs);
  // Of equal arcs, the one that shuts out the fewest others goes first.
  const rivals = ({ ends }: Edge) => links[ends[0]]!.length + links[ends[1]]!.length;
  arcs.sort((a, b) => b.weight - a.weight || rivals(a) - rivals(b));

  const next = new Map<number, number>();
  const entered = new Set<number>();
  const otherEnd = [...states.keys()];
  for (const { ends } of arcs) {
    const [from, to] = ends;
    if (next.has(from) || entered.has(to) || otherEnd[from] === to) continue;
    next.set(from, to);
    entered.add(to);
    const [head, tail] = [otherEnd[from]!, otherEnd[to]!];
    [otherEnd[head], otherEnd[tail]] = [tail, head];
  }

  const heads = [...new Set([initial, ...states.keys()])].filter((state) => !entered.has(state));
  const chains = heads.map((head) => {
    const chain = [head];
    for (const state of chain) if (next.has(state)) chain.push(next.get(state)!);
    return chain;
  });
  const numbers = states.map(() => 0);
  chains.flat().forEach((state, number) => (numbers[state] = number));
  return { chains, codes: written(numbers) };
}
