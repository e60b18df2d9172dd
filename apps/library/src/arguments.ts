// A caller need not use TypeScript, and its data may come from anywhere, so every argument is checked.
import { MAX_TABLE_INPUTS, type Specification } from '@sintez/core/boolean';
import { validateTarget, type Target } from '@sintez/core/circuit';
import { readCircuitFile } from '@sintez/core/circuit-files';
import { InputError, refuse } from '@sintez/core/derivation';
import { elaborate, type Logic } from '@sintez/core/diagram';
import { messages } from './messages.ts';
import type { Netlist, SearchOptions, SynthesisOptions, TruthTable } from './types.ts';

export const has = <Key extends string>(value: unknown, key: Key): value is Record<Key, unknown> =>
  typeof value === 'object' && value !== null && key in value;

/** With no byte order mark and plain line ends, which `readFileSync` does not see to. */
export const textOf = (name: string, value: unknown): string =>
  typeof value === 'string'
    ? value.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
    : refuse(messages.text({ name }));

export function choiceOf<Value>(name: string, value: Value, values: readonly NoInfer<Value>[]): Value {
  if (value === undefined || values.includes(value)) return value;
  refuse(messages.choice({ name, value: String(value), values: values.join(', ') }));
}

export function searchOf({ effort, seed }: SearchOptions): SearchOptions {
  for (const [name, value] of Object.entries({ effort, seed }))
    if (value !== undefined && !(Number.isFinite(value) && value >= 0))
      refuse(messages.number({ name, value: String(value) }));
  return { effort, seed };
}

export function targetOf({ basis = 'boolean', singlePhase, fanIn, fanOut, goal }: SynthesisOptions): Target {
  const target = { basis, singlePhase, fanIn, fanOut, goal: choiceOf('goal', goal, ['cost', 'delay']) };
  validateTarget(target);
  return target;
}

function checkNames(names: unknown[]): void {
  const seen = new Set();
  for (const name of names) {
    if (typeof name !== 'string' || !/^(?![01]$|!)\S+$/.test(name) || seen.has(name))
      refuse(messages.name({ name: String(name) }));
    seen.add(name);
  }
}

export function specificationOf(given: TruthTable): Specification {
  const { inputs, outputs } = given ?? {};
  if (!Array.isArray(inputs) || !Array.isArray(outputs) || !outputs.length) refuse(messages.notTable());
  if (!outputs.every((output) => has(output, 'table'))) refuse(messages.notTable());
  if (inputs.length > MAX_TABLE_INPUTS)
    refuse(messages.manyInputs({ count: inputs.length, most: MAX_TABLE_INPUTS }));
  checkNames(inputs);
  checkNames(outputs.map(({ name }) => name));
  const rows = 2 ** inputs.length;
  for (const { name, table } of outputs)
    if (typeof table !== 'string' || table.length !== rows || /[^01d]/.test(table))
      refuse(messages.table({ name, rows }));
  return { inputs: [...inputs], outputs };
}

export function logicOfFile(text: string, fileName: string): Logic {
  const { main, library } = readCircuitFile(text, fileName);
  return elaborate(library.get(main)!.diagram, library, main);
}

/** A circuit is checked by the reader of circuit files. The caller never saw that text, so no place in it is given. */
export function logicOf(circuit: Netlist): Logic {
  if (!has(circuit, 'gates')) refuse(messages.notCircuit());
  const { inputs, outputs, gates, flipFlops } = circuit;
  try {
    return logicOfFile(JSON.stringify({ inputs, outputs, gates, flipFlops }), 'circuit.json');
  } catch (error) {
    if (error instanceof InputError) refuse(error.diagnostics[0].message);
    throw error;
  }
}

/** Only the public fields, in arrays of their own. */
export const tableOf = ({ inputs, outputs }: Specification): TruthTable => ({
  inputs: [...inputs],
  outputs: outputs.map(({ name, table }) => ({ name, table })),
});
