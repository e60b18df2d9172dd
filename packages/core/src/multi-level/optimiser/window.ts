import type { Random } from '../../search/random.ts';
import type { Graph, GraphGate } from '../graph/graph.ts';

export interface WindowSize {
  leaves: number;
  gates: number;
}

/** A piece of a graph, as a graph of its own. */
interface Window {
  graph: Graph;
  /** The nodes that it reads, and the literals of the whole graph that its outputs stand for. */
  leaves: number[];
  exits: number[];
  /** By leaf: something outside reads it inverted, so its inverter is there anyway. */
  invertedOutside: boolean[];
}

/** The gates that read each node, in order. They lie in one array, since a large graph is indexed for every window. */
function readerIndex({ inputCount, gates }: Graph): (node: number) => Int32Array {
  const starts = new Int32Array(inputCount + gates.length + 2);
  for (const { fanins } of gates) for (const fanin of fanins) starts[fanin >> 1]!++;
  for (let node = 1; node < starts.length; node++) starts[node]! += starts[node - 1]!;
  const readers = new Int32Array(starts.at(-1)!);
  for (let gate = gates.length - 1; gate >= 0; gate--) {
    for (const fanin of gates[gate]!.fanins) readers[--starts[fanin >> 1]!] = inputCount + 1 + gate;
  }
  return (node) => readers.subarray(starts[node], starts[node + 1]);
}

/** Grows a piece around a random gate, always by the neighbour that adds the fewest leaves. */
export function cutWindow(
  { inputCount, gates, outputs }: Graph,
  most: WindowSize,
  random: Random,
): Window | undefined {
  const first = inputCount + 1;
  const faninNodes = (node: number) => gates[node - first]!.fanins.map((fanin) => fanin >> 1);
  const readersOf = readerIndex({ inputCount, gates, outputs });

  const inside = new Set<number>();
  const leaves = new Set<number>();
  const newLeaves = (node: number) =>
    faninNodes(node).filter((fanin) => fanin && !inside.has(fanin) && !leaves.has(fanin));
  const growth = (node: number) => newLeaves(node).length - Number(leaves.has(node));
  const frontier = new Set([first + random.below(gates.length)]);
  while (inside.size < most.gates) {
    const ranked = [...frontier].map((node) => ({ node, growth: growth(node), luck: random.below(1500) }));
    const [next] = ranked
      .filter((choice) => leaves.size + choice.growth <= most.leaves)
      .sort((a, b) => 1000 * (a.growth - b.growth) + a.luck - b.luck);
    if (!next) break;
    const added = newLeaves(next.node);
    for (const leaf of added) leaves.add(leaf);
    inside.add(next.node);
    leaves.delete(next.node);
    frontier.delete(next.node);
    for (const near of [
      ...added,
      ...[next.node, ...added].flatMap((node) => [...readersOf(node).subarray(0, 24)]),
    ]) {
      if (near >= first && !inside.has(near)) frontier.add(near);
    }
  }
  if (inside.size < 2) return undefined;

  const members = [...inside].sort((a, b) => a - b);
  const local = new Map([0, ...leaves, ...members].map((node, index) => [node, index]));
  const at = (literal: number) => 2 * local.get(literal >> 1)! + (literal & 1);
  const isReadOutside = (literal: number) =>
    outputs.includes(literal) ||
    readersOf(literal >> 1).some(
      (reader) => !inside.has(reader) && gates[reader - first]!.fanins.includes(literal),
    );
  const exits = members.flatMap((node) => [2 * node, 2 * node + 1]).filter(isReadOutside);
  const own = members
    .map((node) => gates[node - first]!)
    .map(({ kind, fanins }) => ({ kind, fanins: fanins.map(at) }));
  return {
    graph: { inputCount: leaves.size, gates: own, outputs: exits.map(at) },
    leaves: [...leaves],
    exits,
    invertedOutside: [...leaves].map((leaf) => isReadOutside(2 * leaf + 1)),
  };
}

/** The graph with an equal piece in place of a window. Undefined if that closes a loop through a leaf. */
export function spliceWindow(whole: Graph, { leaves, exits }: Window, piece: Graph): Graph | undefined {
  const first = whole.inputCount + 1;
  const outer = [0, ...leaves, ...piece.gates.map((_, index) => first + whole.gates.length + index)];
  const lifted = (literal: number) => 2 * outer[literal >> 1]! + (literal & 1);
  const all = [
    ...whole.gates,
    ...piece.gates.map(({ kind, fanins }) => ({ kind, fanins: fanins.map(lifted) })),
  ];
  const replaced = new Map(exits.map((exit, index) => [exit, lifted(piece.outputs[index]!)]));

  const OPEN = -1;
  const placed = new Int32Array(first + all.length).map((_, node) => (node < first ? node : 0));
  const gates: GraphGate[] = [];
  let looped = false;
  function place(old: number): number {
    const literal = replaced.get(old) ?? old;
    const node = literal >> 1;
    if (node >= first && !placed[node]) {
      placed[node] = OPEN;
      const fanins = all[node - first]!.fanins.map(place);
      placed[node] = whole.inputCount + gates.push({ kind: all[node - first]!.kind, fanins });
    } else if (placed[node] === OPEN) looped = true;
    return 2 * placed[node]! + (literal & 1);
  }
  const outputs = whole.outputs.map(place);
  return looped ? undefined : { inputCount: whole.inputCount, gates, outputs };
}
