import { MAX_TABLE_INPUTS, type Specification } from '../boolean/specification.ts';
import { levelsOf, measured, quineCost, type Netlist, type Signal } from '../circuit/circuit.ts';
import { signalTables } from '../circuit/simulate.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { messages } from './messages.ts';

const MAX_TABLE_CELLS = 2 ** 24;

interface Structure {
  /** By gate. The inputs are at level 0. */
  levels: Map<Signal, number>;
  rank: number;
  cost: number;
  /** The cost when a pin that reads an inverted input counts 2. */
  costWithInverses: number;
}

export function structureOf(circuit: Netlist): Structure {
  const inverses = new Set(circuit.inputs.map((input) => `!${input}`));
  const inverted = circuit.gates.flatMap(({ inputs }) => inputs.filter((input) => inverses.has(input)));
  const cost = quineCost(circuit);
  return {
    levels: levelsOf(circuit),
    rank: measured(circuit).delay,
    cost,
    costWithInverses: cost + inverted.length,
  };
}

/** The functions of a combinational circuit. */
export function tableOfCircuit(circuit: Netlist): Specification {
  const { inputs, outputs } = circuit;
  const most = Math.min(MAX_TABLE_INPUTS, Math.floor(Math.log2(MAX_TABLE_CELLS / outputs.length)));
  if (inputs.length > most) refuse(messages.manyInputs({ count: inputs.length, most }));
  const tables = signalTables(
    circuit,
    outputs.map(({ signal }) => signal),
  );
  return { inputs, outputs: outputs.map(({ name }, place) => ({ name, table: tables[place]! })) };
}
