import { INVERTING, type Netlist, type Signal } from '../circuit/circuit.ts';
import { GraphBuilder } from '../multi-level/graph/builder.ts';
import { AND, FALSE, TRUE, XOR, type Graph, type GraphGate } from '../multi-level/graph/graph.ts';
import { rising, type Product } from './divisors.ts';
import type { Sums } from './extract.ts';

/** A plain graph belongs to no target: it has ANDs of any width, and with `keepsXor` XORs. */
export const plainBuilder = (inputCount: number, keepsXor = false): GraphBuilder =>
  new GraphBuilder(inputCount, { basis: keepsXor ? 'zhegalkin' : 'and-not' });

export function graphOfNetlist({ inputs, gates, outputs }: Netlist, keepsXor: boolean): Graph {
  const builder = plainBuilder(inputs.length, keepsXor);
  const literals = new Map<Signal, number>().set('0', FALSE).set('1', TRUE);
  inputs.forEach((name, at) => literals.set(name, builder.input(at)).set(`!${name}`, builder.input(at) ^ 1));
  for (const { id, type, inputs: pins } of gates) {
    const join = type === 'or' || type === 'nor' ? 'or' : type === 'xor' || type === 'xnor' ? 'xor' : 'and';
    literals.set(id, builder[join](pins.map((pin) => literals.get(pin)!)) ^ Number(INVERTING.includes(type)));
  }
  return builder.finish(outputs.map(({ signal }) => literals.get(signal)!));
}

function readerCounts({ inputCount, gates, outputs }: Graph): Int32Array {
  const counts = new Int32Array(1 + inputCount + gates.length);
  for (const { fanins } of gates) for (const fanin of fanins) counts[fanin >> 1]!++;
  for (const output of outputs) counts[output >> 1]!++;
  return counts;
}

/** Any graph as a plain one, in which a gate has swallowed the like gates that only it reads. */
export function flattened(graph: Graph): Graph {
  const first = graph.inputCount + 1;
  const counts = readerCounts(graph);
  const builder = plainBuilder(graph.inputCount, true);
  const literals = Array.from({ length: first }, (_, node) => 2 * node);
  const joined: GraphGate[] = [];
  for (const { kind, fanins } of graph.gates) {
    const own = kind === XOR ? XOR : AND;
    const pins = fanins.flatMap((fanin) => {
      const [node, inverted] = [fanin >> 1, (fanin ^ kind) & 1];
      const below = joined[node - first];
      const swallows =
        below?.kind === own &&
        counts[node] === 1 &&
        inverted === ((graph.gates[node - first]!.kind >> 1) & 1);
      return swallows ? below.fanins : literals[node]! ^ inverted;
    });
    joined.push({ kind: own, fanins: pins });
    literals.push(own === XOR ? builder.xor(pins) : builder.and(pins) ^ (kind >> 1));
  }
  return builder.finish(graph.outputs.map((literal) => literals[literal >> 1]! ^ (literal & 1)));
}

/** A flattened graph without XORs as sums, each of which takes in the products that only it reads. */
export function sumsOfGraph(graph: Graph): Sums {
  const { inputCount, gates, outputs } = graph;
  const counts = readerCounts(graph);
  const isTaken = new Uint8Array(counts.length);
  const sums: Product[][] = gates.map(() => []);
  // A sum is the inverse of its gate.
  const at = (literal: number) => literal ^ Number(literal >> 1 > inputCount);
  for (let gate = gates.length - 1; gate >= 0; gate--) {
    if (isTaken[inputCount + 1 + gate]) continue;
    sums[gate] = gates[gate]!.fanins.map((fanin) => {
      const below = gates[(fanin >> 1) - inputCount - 1];
      if (!below || !(fanin & 1) || counts[fanin >> 1] !== 1) return [at(fanin ^ 1)];
      isTaken[fanin >> 1] = 1;
      return rising(below.fanins.map(at));
    });
  }
  return { inputCount, sums, outputs: outputs.map(at) };
}
