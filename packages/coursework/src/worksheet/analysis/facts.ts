import { faultTableOf, findHazards, tableOfCircuit } from '@sintez/core/analysis';
import type { Cube } from '@sintez/core/boolean';
import { levelsOf, measured, signalTables, type Circuit } from '@sintez/core/circuit';
import type { Task } from '../task.ts';

export function circuitOf({ subject }: Task): Circuit {
  if (subject.kind !== 'circuit') throw new Error('the task is not about a circuit');
  return subject.circuit;
}

export const functionsOf = (task: Task) => tableOfCircuit(circuitOf(task));

export const faultsOf = (task: Task) => faultTableOf(circuitOf(task))!;

/** The numbers that a step asks for, by row. */
export function numbersOf(task: Task, kind: string): Map<string, number> {
  const circuit = measured(circuitOf(task));
  return kind === 'levels'
    ? levelsOf(circuit)
    : new Map((['cost', 'delay'] as const).map((figure) => [figure, circuit[figure]]));
}

/** The table of each gate, after those that it reads, and then of each output. */
export function wiresOf(circuit: Circuit): Map<string, string> {
  const wires = [...circuit.gates.map(({ id }) => ({ name: id, signal: id })), ...circuit.outputs];
  const tables = signalTables(
    circuit,
    wires.map(({ signal }) => signal),
  );
  return new Map(wires.map(({ name }, at) => [name, tables[at]!]));
}

export const isOneChange = (cube: Cube): boolean => cube.split('X').length === 2;

/** Those of the first output, on a change of one input. */
export const hazardsOf = (task: Task): Cube[] =>
  findHazards(circuitOf(task))![0]!
    .logic.map(({ cube }) => cube)
    .filter(isOneChange);
