import {
  constant,
  not,
  variable,
  type Connective,
  type Definition,
  type Formula,
} from '../boolean/formula.ts';
import type { Gate, Netlist, Signal } from '../circuit/circuit.ts';
import { isInverter } from '../circuit/edit.ts';
import { helperNames } from '../circuit/names.ts';

/** A longer part gets a name even if it is used once, so that a line stays readable. */
const MAX_LETTERS = 12;

/** Zhegalkin's inverter stays ⊕ 1. */
const isBar = (gate: Gate) => gate.type !== 'xor' && isInverter(gate);

interface Formulas {
  /** Each comes after those that it uses. */
  definitions: Definition[];
  /** The name of each gate that is a helper function. */
  labels: Record<Signal, string>;
}

/** A combinational circuit, gate for gate, as formulas. A gate that is read more than once is a named helper. */
export function formulasOf({ inputs, outputs, gates }: Netlist): Formulas {
  // An inverter or a buffer is written as a bar, or as nothing, wherever it is read.
  const sources = new Map<Signal, Signal>();
  const sourceOf = (signal: Signal) => sources.get(signal) ?? signal;
  const reads = new Map<Signal, number>();
  const count = (signal: Signal) => reads.set(sourceOf(signal), (reads.get(sourceOf(signal)) ?? 0) + 1);
  for (const gate of gates) {
    if (isBar(gate) || gate.type === 'buf') sources.set(gate.id, sourceOf(gate.inputs[0]!));
    else gate.inputs.forEach(count);
  }
  for (const { signal } of outputs) count(signal);

  const names = new Map(outputs.toReversed().map(({ name, signal }) => [signal, name]));
  const letters = new Map<Signal, number>();
  const helpers = gates.flatMap(({ id, inputs: pins }) => {
    if (sources.has(id) || names.has(id)) return [];
    const length = pins.reduce((sum, pin) => sum + (letters.get(sourceOf(pin)) ?? 1), 0);
    if (reads.get(id)! > 1 || length > MAX_LETTERS) return id;
    letters.set(id, length);
    return [];
  });
  const spelt = helperNames(helpers.length, [...inputs, ...outputs.map(({ name }) => name)]);
  const labels = Object.fromEntries(helpers.map((id, index) => [id, spelt[index]!]));
  for (const [id, name] of Object.entries(labels)) names.set(id, name);

  const formulas = new Map<Signal, Formula>([
    ['0', constant(0)],
    ['1', constant(1)],
  ]);
  for (const input of inputs) formulas.set(input, variable(input)).set(`!${input}`, not(variable(input)));
  const definitions: Definition[] = [];
  for (const gate of gates) {
    const formula = gateFormula(
      gate,
      gate.inputs.map((pin) => formulas.get(pin)!),
    );
    const name = names.get(gate.id);
    if (name) definitions.push({ name, formula });
    formulas.set(gate.id, name ? variable(name) : formula);
  }
  const defined = new Set(definitions.map(({ name }) => name));
  const others = outputs.filter(({ name }) => !defined.has(name));
  return {
    definitions: [
      ...definitions,
      ...others.map(({ name, signal }) => ({ name, formula: formulas.get(signal)! })),
    ],
    labels,
  };
}

function gateFormula(gate: Gate, operands: Formula[]): Formula {
  if (isBar(gate)) return not(operands[0]!);
  if (gate.type === 'buf') return operands[0]!;
  return gate.type === 'xnor' ? not({ op: 'xor', operands }) : { op: gate.type as Connective, operands };
}
