import type { Gate, Netlist, Signal } from './circuit.ts';
import { gatePrefix } from './names.ts';

/** NOT, or what stands for it in a basis that lacks it. */
export function isInverter({ type, inputs }: Gate): boolean {
  if (type === 'xor') return inputs.length === 2 && inputs[1] === '1';
  return type === 'not' || ((type === 'nand' || type === 'nor') && new Set(inputs).size === 1);
}

/** How many gates read each signal. */
export function loadsOf({ gates }: Pick<Netlist, 'gates'>): Map<Signal, number> {
  const loads = new Map<Signal, number>();
  for (const { inputs } of gates)
    for (const input of new Set(inputs)) loads.set(input, (loads.get(input) ?? 0) + 1);
  return loads;
}

/** The netlist without the gates that nothing needs, and with the rest numbered in order. */
export function renumbered(netlist: Netlist): Netlist {
  const { inputs, outputs, flipFlops } = netlist;
  const needed = new Set([
    ...outputs.map(({ signal }) => signal),
    ...flipFlops.flatMap((flipFlop) => flipFlop.inputs),
  ]);
  for (const gate of netlist.gates.toReversed())
    if (needed.has(gate.id)) gate.inputs.forEach((input) => needed.add(input));
  const gates = netlist.gates.filter(({ id }) => needed.has(id));
  const prefix = gatePrefix([
    ...inputs,
    ...outputs.map(({ name }) => name),
    ...flipFlops.map(({ id }) => id),
  ]);
  const ids = new Map(gates.map(({ id }, index) => [id, prefix + (index + 1)]));
  const renamed = (signal: Signal) => ids.get(signal) ?? signal;
  return {
    inputs,
    outputs: outputs.map(({ name, signal }) => ({ name, signal: renamed(signal) })),
    gates: gates.map(({ id, type, inputs: pins }) => ({ id: renamed(id), type, inputs: pins.map(renamed) })),
    flipFlops: flipFlops.map((flipFlop) => ({ ...flipFlop, inputs: flipFlop.inputs.map(renamed) })),
  };
}
