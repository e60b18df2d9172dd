import type { Definition } from '../boolean/formula.ts';
import { measured, quineCost, type Circuit, type Netlist, type Signal } from '../circuit/circuit.ts';
import { isInverter, renumbered } from '../circuit/edit.ts';
import type { Graph } from '../multi-level/graph/graph.ts';
import { netlistOf, type Pins } from '../multi-level/graph/netlist.ts';
import { graphOfDefinitions } from '../multi-level/textbook.ts';
import type { Plan } from './plan.ts';

/** In inputs of gates. `memory` counts the flip-flops' inputs with their clocks, and the gates of a counter. */
export interface ControlCost {
  logic: number;
  inverters: number;
  decoder: number;
  memory: number;
  total: number;
}

export const pinsFor = (
  { inputs, memory, outputs, excitations }: Plan,
  names = [...outputs, ...excitations],
): Pins => ({
  inputs: [...inputs, ...memory],
  outputs: names.map((name) => ({ name })),
});

export const graphFor = (plan: Plan, definitions: readonly Definition[], names?: string[]): Graph =>
  graphOfDefinitions(definitions, pinsFor(plan, names), plan.target);

/** A flip-flop gives both of its phases, even where the inputs give one. */
function withFreeInverses(netlist: Netlist, memory: readonly string[]): Netlist {
  const inverters = netlist.gates.filter((gate) => isInverter(gate) && memory.includes(gate.inputs[0]!));
  const free = new Map(inverters.map(({ id, inputs }) => [id, `!${inputs[0]}`]));
  const read = (signal: Signal) => free.get(signal) ?? signal;
  return renumbered({
    ...netlist,
    gates: netlist.gates.map((gate) => ({ ...gate, inputs: gate.inputs.map(read) })),
    outputs: netlist.outputs.map(({ name, signal }) => ({ name, signal: read(signal) })),
  });
}

export const logicOf = (plan: Plan, definitions: readonly Definition[], names?: string[]): Netlist =>
  netlistOf(graphFor(plan, definitions, names), pinsFor(plan, names), plan.target);

/** Closes the logic of the outputs and excitations through the flip-flops. */
export function withMemory(plan: Plan, logic: Netlist): Circuit {
  const { inputs, memory, flipFlop: type, codes, table } = plan;
  const { gates, outputs } = withFreeInverses(logic, memory);
  const driven = outputs.slice(plan.outputs.length).map(({ signal }) => signal);
  return measured({
    inputs,
    outputs: outputs.slice(0, plan.outputs.length),
    gates,
    flipFlops: memory.map((id, bit) => ({
      id,
      type,
      inputs: driven.slice(bit * type.length, (bit + 1) * type.length),
      initial: codes[table.initial]![bit] === '1' ? 1 : 0,
    })),
  });
}

const plainCost = ({ gates }: Netlist) => quineCost({ gates: gates.filter((gate) => !isInverter(gate)) });

/** `parts` are the decoder alone, and all but a counter's own gates. */
export function costOf(circuit: Circuit, parts: { decoder?: Netlist; control?: Netlist } = {}): ControlCost {
  const pins = circuit.flipFlops.reduce((sum, { inputs }) => sum + inputs.length + 1, 0);
  const plain = plainCost(circuit);
  const decoder = Math.min(plain, parts.decoder ? plainCost(parts.decoder) : 0);
  const counter = parts.control ? Math.max(0, plain - plainCost(parts.control)) : 0;
  return {
    logic: plain - decoder - counter,
    inverters: circuit.cost - plain,
    decoder,
    memory: pins + counter,
    total: circuit.cost + pins,
  };
}
