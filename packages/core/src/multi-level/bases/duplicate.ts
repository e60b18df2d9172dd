import type { Gate, Netlist, Signal } from '../../circuit/circuit.ts';
import { renumbered } from '../../circuit/edit.ts';
import { append } from '../../collections/groups.ts';

/** Copies multiply towards the inputs, and past this many buffers are the only way. */
const MAX_GATES = 5000;

/** Keeps a limit on fan-out by building overloaded gates again, which adds no delay. */
export function withDuplicates(netlist: Netlist, fanOut: number): Netlist | undefined {
  const readers = new Map<Signal, Gate[]>();
  const gates: Gate[] = [];
  for (const gate of netlist.gates.toReversed()) {
    const loads = readers.get(gate.id) ?? [];
    for (let copy = 0; copy === 0 || copy * fanOut < loads.length; copy++) {
      const own = { ...gate, id: copy ? `${gate.id}#${copy}` : gate.id, inputs: [...gate.inputs] };
      for (const reader of loads.slice(copy * fanOut, (copy + 1) * fanOut)) {
        reader.inputs = reader.inputs.map((input) => (input === gate.id ? own.id : input));
      }
      for (const input of new Set(own.inputs)) append(readers, input, own);
      if (gates.push(own) > MAX_GATES) return undefined;
    }
  }
  return renumbered({ ...netlist, gates: gates.reverse() });
}
