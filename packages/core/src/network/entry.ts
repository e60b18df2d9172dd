import { measured } from '../circuit/circuit.ts';
import type { Target } from '../circuit/target.ts';
import { LIBRARIES, type Graph } from '../multi-level/graph/graph.ts';
import { netlistOf, type Pins } from '../multi-level/graph/netlist.ts';

/** A graph with the figures of its circuit. */
export interface Entry {
  graph: Graph;
  cost: number;
  /** It is 0 unless the goal is delay. */
  delay: number;
}

export const compareEntries = (a: Entry, b: Entry): number => a.delay - b.delay || a.cost - b.cost;

/** Otherwise the cost is read off the graph, which is much faster than writing out its inverters and buffers. */
export const needsNetlist = ({ goal, fanOut }: Target): boolean => goal === 'delay' || fanOut !== undefined;

export function entryOf(graph: Graph, pins: Pins, target: Target): Entry {
  if (needsNetlist(target)) {
    const { cost, delay } = measured(netlistOf(graph, pins, target));
    return { graph, cost, delay: target.goal === 'delay' ? delay : 0 };
  }
  const { inputCount, gates, outputs } = graph;
  const hasInverse = new Uint8Array(1 + inputCount + gates.length).fill(
    1,
    0,
    target.singlePhase ? 1 : 1 + inputCount,
  );
  const { inverterCost } = LIBRARIES[target.basis];
  let cost = 0;
  function read(literal: number): void {
    if (!(literal & 1) || hasInverse[literal >> 1]) return;
    hasInverse[literal >> 1] = 1;
    cost += inverterCost;
  }
  for (const { fanins } of gates) {
    cost += fanins.length;
    fanins.forEach(read);
  }
  outputs.forEach(read);
  return { graph, cost, delay: 0 };
}
