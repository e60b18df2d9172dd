import { inputWord, wordCountOf } from '../boolean/bits.ts';
import type { Specification } from '../boolean/specification.ts';
import { measured, type Circuit, type Netlist, type Signal } from './circuit.ts';
import { loadsOf } from './edit.ts';
import { Simulator } from './simulate.ts';
import { GATES_OF, type Target } from './target.ts';

type Equivalence = { verdict: 'equal' } | { verdict: 'different'; row: number; output: string };

/**
 * Runs a circuit on every row of a specification; inputs and outputs pair up by position.
 * It shares no logic with any method that builds circuits.
 */
export function checkCircuit(circuit: Netlist, { inputs, outputs }: Specification): Equivalence {
  if (circuit.inputs.length !== inputs.length || circuit.outputs.length !== outputs.length) {
    throw new Error('the circuit and the specification have different numbers of pins');
  }
  const simulator = new Simulator(circuit);
  for (let word = 0; word < wordCountOf(inputs.length); word++) {
    simulator.run(inputs.map((_, input) => inputWord(input, inputs.length, word)));
    for (const [index, { name, table }] of outputs.entries()) {
      const got = simulator.read(circuit.outputs[index]!.signal);
      for (let row = 32 * word; row < Math.min(table.length, 32 * word + 32); row++) {
        if (table[row] === ((got >> row) & 1 ? '0' : '1')) return { verdict: 'different', row, output: name };
      }
    }
  }
  return { verdict: 'equal' };
}

interface Violation {
  rule: 'basis' | 'fan-in' | 'fan-out' | 'phase';
  /** The gate at fault, or the inverted input that a single-phase circuit reads. */
  signal: Signal;
}

/** Every place where a circuit leaves its target. */
export function checkTarget(circuit: Netlist, target: Target): Violation[] {
  const { basis, singlePhase, fanIn = Infinity, fanOut = Infinity } = target;
  const violations: Violation[] = [];
  const loads = loadsOf(circuit);
  for (const { id, type, inputs } of circuit.gates) {
    const wellFormed = type === 'not' ? inputs.length === 1 : inputs.length >= 2;
    if (!wellFormed || !GATES_OF[basis].includes(type)) violations.push({ rule: 'basis', signal: id });
    if (inputs.length > fanIn) violations.push({ rule: 'fan-in', signal: id });
  }
  for (const { id } of circuit.gates) {
    if ((loads.get(id) ?? 0) > fanOut) violations.push({ rule: 'fan-out', signal: id });
  }
  for (const signal of singlePhase ? circuit.inputs.map((input) => `!${input}`) : []) {
    if (loads.has(signal) || circuit.outputs.some((output) => output.signal === signal))
      violations.push({ rule: 'phase', signal });
  }
  return violations;
}

/** The gate through which circuits leave the core. A failure is a fault of the method, never of the user. */
export function verified(netlist: Netlist, specification: Specification, target: Target): Circuit {
  const result = checkCircuit(netlist, specification);
  if (result.verdict === 'different') throw new Error(`a built circuit is wrong on row ${result.row}`);
  const [violation] = checkTarget(netlist, target);
  if (violation) throw new Error(`a built circuit breaks the ${violation.rule} rule at ${violation.signal}`);
  return measured(netlist);
}
