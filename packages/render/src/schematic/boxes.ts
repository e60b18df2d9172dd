import type { Gate, Netlist } from '@sintez/core/circuit';
import type { Box } from '@sintez/core/derivation';
import { entryOf } from './captions.ts';

export type BoxedGate = Gate & { box?: Box };

/** The netlist as it is drawn: each box reads its own inputs, and the gates that it hides are gone. */
export function withBoxes(netlist: Netlist, boxes: Record<string, Box> | undefined): Netlist {
  if (!boxes) return netlist;
  const read = new Set([
    ...netlist.outputs.map(({ signal }) => signal),
    ...netlist.flipFlops.flatMap(({ inputs }) => inputs),
  ]);
  const gates: BoxedGate[] = [];
  for (const gate of netlist.gates.toReversed()) {
    if (!read.has(gate.id)) continue;
    const box = entryOf(boxes, gate.id);
    const inputs = box?.inputs.map(({ signal }) => signal) ?? gate.inputs;
    for (const signal of inputs) read.add(signal);
    gates.push({ ...gate, inputs, box });
  }
  return { ...netlist, gates: gates.reverse() };
}
