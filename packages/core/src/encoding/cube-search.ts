import { onesOf } from './codes.ts';

/** By vertex: its neighbours. */
export type Graph = readonly (readonly number[])[];

/** Comparisons of two codes, for each order of the vertices at each length. */
const STEPS = 1_500_000;

export function distancesFrom(graph: Graph, root: number): number[] {
  const distances = graph.map(() => Infinity);
  distances[root] = 0;
  const queue = [root];
  for (const vertex of queue)
    for (const next of graph[vertex]!)
      if (distances[next] === Infinity) {
        distances[next] = distances[vertex]! + 1;
        queue.push(next);
      }
  return distances;
}

/** Next comes the vertex with most neighbours before it: of several, the one touched last or first. */
function searchOrder(graph: Graph, root: number, ties: 'deep' | 'wide'): number[] {
  const scores = new Map(graph.map((_, vertex) => [vertex, { placed: 0, time: 0 }]));
  const order = [root];
  for (const [step, vertex] of order.entries()) {
    scores.delete(vertex);
    for (const score of graph[vertex]!.flatMap((next) => scores.get(next) ?? [])) {
      score.placed++;
      score.time = ties === 'deep' ? step : -step;
    }
    const [best] = [...scores].sort(([, a], [, b]) => b.placed - a.placed || b.time - a.time);
    if (best) order.push(best[0]);
  }
  return order;
}

/** `impossible` holds for every length, as the search never lacked a bit. */
type Outcome = number[] | 'too-short' | 'impossible' | 'out-of-budget';

function embed(graph: Graph, distances: number[][], order: number[], length: number): Outcome {
  const codes = graph.map(() => -1);
  const taken = new Set<number>();
  const before = order.map((vertex, at) =>
    order.slice(0, at).filter((other) => distances[vertex]![other]! < length),
  );
  let steps = STEPS;
  let lackedBit = false;

  function* choices(vertex: number, used: number) {
    const anchor = graph[vertex]!.find((other) => codes[other]! >= 0);
    lackedBit ||= anchor === undefined || used === length;
    if (anchor === undefined) for (let code = 0; code < 2 ** length; code++) yield code;
    // Bits that no code uses yet are alike, so only the first of them is tried.
    else for (let bit = 0; bit <= used && bit < length; bit++) yield codes[anchor]! ^ (1 << bit);
  }

  function place(at: number, used: number): boolean {
    const vertex = order[at];
    if (vertex === undefined) return true;
    for (const code of at ? choices(vertex, used) : [0]) {
      if ((steps -= 10) < 0) return false;
      // Each edge changes one bit, so two codes are no further apart than their vertices.
      const isFar = (other: number) => (steps--, onesOf(code ^ codes[other]!) > distances[vertex]![other]!);
      if (taken.has(code) || before[at]!.some(isFar)) continue;
      taken.add((codes[vertex] = code));
      if (place(at + 1, Math.max(used, 32 - Math.clz32(code)))) return true;
      taken.delete(code);
      codes[vertex] = -1;
    }
    return false;
  }

  if (place(0, 0)) return codes;
  return steps < 0 ? 'out-of-budget' : lackedBit ? 'too-short' : 'impossible';
}

/** A complete search for different codes of a given length that differ in one bit along every edge. The root gets 0. */
export function cubeSearch(graph: Graph, root: number): (length: number) => Outcome {
  const distances = graph.map((_, vertex) => distancesFrom(graph, vertex));
  const [deep, wide] = [searchOrder(graph, root, 'deep'), searchOrder(graph, root, 'wide')];
  return (length) => {
    const found = embed(graph, distances, deep, length);
    return found === 'out-of-budget' ? embed(graph, distances, wide, length) : found;
  };
}
