import { compareDesigns, generateTest, tableOfCircuit } from '@sintez/core/analysis';
import { exportCircuit } from '@sintez/core/circuit-export';
import { combinationalCircuit, synchronousCircuit } from '@sintez/core/diagram';
import {
  choiceOf,
  has,
  logicOf,
  logicOfFile,
  searchOf,
  specificationOf,
  tableOf,
  textOf,
} from './arguments.ts';
import { publicly } from './refusals.ts';
import type { Circuit, Netlist, TruthTable } from './types.ts';

const combinational = (circuit: Netlist) => combinationalCircuit(logicOf(circuit));

/** Reads BLIF, ISCAS bench, circuit JSON, or a file of Logisim or Digital, by the look of the text. */
export function readCircuit(text: string): Circuit {
  return publicly(() => synchronousCircuit(logicOfFile(textOf('text', text), 'top')));
}

/** The text of a file for another tool. By default it is Verilog, and the module's `name` is `top`. */
export function writeCircuit(
  circuit: Netlist,
  options: { format?: 'verilog' | 'vhdl' | 'blif' | 'bench'; name?: string } = {},
): string {
  return publicly(() => {
    const { format = 'verilog', name = 'top' } = options;
    choiceOf('format', format, ['verilog', 'vhdl', 'blif', 'bench']);
    return exportCircuit(logicOf(circuit), { format, name: textOf('name', name) });
  });
}

/** What a combinational circuit computes. */
export function truthTable(circuit: Netlist): TruthTable {
  return publicly(() => tableOf(tableOfCircuit(combinational(circuit))));
}

export interface Equivalence {
  verdict: 'equal' | 'different' | 'out-of-budget';
  /** Values of the circuit's inputs, and an output that differs on them. */
  counterexample?: { vector: string; output: string };
}

/**
 * Whether a combinational circuit does what another does, or what a table asks on its defined rows.
 * Ports pair up by name or, if the names differ, in their order.
 */
export function checkEquivalence(circuit: Netlist, other: Netlist | TruthTable): Promise<Equivalence> {
  return publicly(async () => {
    const { verdict, counterexample: found } = await compareDesigns(
      combinational(circuit),
      has(other, 'gates') ? combinational(other) : specificationOf(other),
    );
    return { verdict, ...(found && { counterexample: { vector: found.vector, output: found.output } }) };
  });
}

export interface FaultTest {
  vectors: string[];
  /** Equivalence classes of single stuck-at faults, on stems and fan-out branches. */
  faults: number;
  /** The classes that are proven to have no test. */
  redundant: number;
  /** The classes that were neither tested nor proven redundant within the budget. */
  undecided: number;
}

/** A short test that shows every single stuck-at fault of a combinational circuit that can be shown. */
export function generateFaultTest(circuit: Netlist, options: { seed?: number } = {}): Promise<FaultTest> {
  return publicly(async () => {
    const { vectors, faults, redundant, undecided } = await generateTest(
      combinational(circuit),
      searchOf(options),
    );
    return { vectors, faults, redundant: redundant.length, undecided: undecided.length };
  });
}
