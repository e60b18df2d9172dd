import type { Clauses } from '../analysis/clauses.ts';
import { GATE_TYPES, type Graph } from '../multi-level/graph/graph.ts';

const CONFLICTS = 2000;
const MAX_VECTORS = 8;

/** Vectors on which two graphs differ, each at other outputs: none if they are equal, and undefined if SAT cannot tell. It frees `clauses`. */
export function differences(first: Graph, second: Graph, clauses: Clauses): boolean[][] | undefined {
  const variables = Array.from({ length: first.inputCount }, () => clauses.variable());
  const [left, right] = [first, second].map(({ gates, outputs }) => {
    const nodes = [-clauses.TRUE, ...variables];
    const at = (literal: number) => (literal & 1 ? -1 : 1) * nodes[literal >> 1]!;
    for (const { kind, fanins } of gates) nodes.push(clauses.gate(GATE_TYPES[kind]!, fanins.map(at)));
    return outputs.map(at);
  }) as [number[], number[]];
  const faults = left.map((literal, output) => clauses.xor(literal, right[output]!));
  clauses.require(faults);
  const vectors: boolean[][] = [];
  try {
    while (vectors.length < MAX_VECTORS) {
      const answer = clauses.allows([], vectors.length ? CONFLICTS / 100 : CONFLICTS);
      if (answer !== true) return answer && !vectors.length ? undefined : vectors;
      vectors.push(variables.map((variable) => clauses.holds(variable)));
      for (const fault of faults.filter((own) => clauses.holds(own))) clauses.require([-fault]);
    }
    return vectors;
  } finally {
    clauses.dispose();
  }
}
