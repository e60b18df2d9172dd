import type { Target } from '../circuit/target.ts';
import { GraphBuilder } from '../multi-level/graph/builder.ts';
import { XOR, type Graph } from '../multi-level/graph/graph.ts';
import type { Random } from '../search/random.ts';
import { flattened } from './plain.ts';

const SWEEPS = 120;
/** Every so many sweeps move whole trees. */
const TREE_SWEEP = 4;
const HOTTEST = 300;

/** By De Morgan's law each AND may be an OR of the inverses. Anneals that choice for the fewest inverters; 1 is OR. */
function choosePhases(
  { inputCount, gates, outputs }: Graph,
  singlePhase: boolean,
  random: Random,
): Uint8Array {
  const first = inputCount + 1;
  const phases = new Uint8Array(first + gates.length);
  const readers = new Int32Array(2 * phases.length);
  for (const { fanins } of gates) for (const fanin of fanins) readers[fanin]!++;
  for (const output of outputs) readers[output]!++;
  const inverterAt = (node: number) =>
    readers[2 * node + 1 - phases[node]!]! > 0 && (singlePhase || node >= first) ? 1 : 0;

  /** Returns the number of inverters that it adds. */
  function flip(node: number): number {
    let added = -inverterAt(node);
    for (const fanin of gates[node - first]!.fanins) {
      added -= inverterAt(fanin >> 1);
      readers[fanin ^ phases[node]!]!--;
      readers[fanin ^ phases[node]! ^ 1]!++;
      added += inverterAt(fanin >> 1);
    }
    phases[node]! ^= 1;
    return added + inverterAt(node);
  }

  /** A gate with the tree that feeds it alone through no inverter: flipping them together adds none between them. */
  function treeOf(root: number): number[] {
    const tree = [root];
    for (let at = 0; at < tree.length; at++) {
      for (const fanin of gates[tree[at]! - first]!.fanins) {
        const node = fanin >> 1;
        if (node >= first && readers[2 * node]! + readers[2 * node + 1]! === 1 && !inverterAt(node))
          tree.push(node);
      }
    }
    return tree;
  }

  for (let node = first; node < phases.length; node++) {
    const { fanins } = gates[node - first]!;
    if (2 * fanins.filter((fanin) => (fanin & 1) !== phases[fanin >> 1]).length > fanins.length) flip(node);
  }
  for (let sweep = SWEEPS; sweep >= 0; sweep--) {
    const heat = HOTTEST * (sweep / SWEEPS) ** 2;
    for (let node = first; node < phases.length; node++) {
      let allowed = 0;
      while (random.chance(heat)) allowed++;
      const moved = sweep % TREE_SWEEP ? [node] : treeOf(node);
      if (moved.reduce((added, own) => added + flip(own), 0) > allowed) moved.forEach(flip);
    }
  }
  return phases;
}

/** Any graph in the gates of a target. */
export function mapped(graph: Graph, target: Target, random: Random): Graph {
  const plain = flattened(graph);
  const phases = target.basis === 'boolean' ? choosePhases(plain, target.singlePhase ?? false, random) : [];
  const builder = new GraphBuilder(plain.inputCount, target);
  const literals = Array.from({ length: plain.inputCount + 1 }, (_, node) => 2 * node);
  const at = (literal: number) => literals[literal >> 1]! ^ (literal & 1);
  for (const { kind, fanins } of plain.gates) {
    const pins = fanins.map(at);
    if (kind === XOR) literals.push(builder.xor(pins));
    else
      literals.push(phases[literals.length] ? builder.or(pins.map((pin) => pin ^ 1)) ^ 1 : builder.and(pins));
  }
  return builder.finish(plain.outputs.map(at));
}
