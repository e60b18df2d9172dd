import { writeBench, writeBlif } from '../circuit-files/index.ts';
import { refuse } from '../derivation/diagnostic.ts';
import type { VectorTest } from '../diagram/diagram.ts';
import type { Logic } from '../diagram/logic.ts';
import { requireSound, synchronousCircuit } from '../diagram/netlist.ts';
import { writeTestBench, writeVerilog, writeVhdl } from '../hdl/index.ts';
import { messages } from './messages.ts';

const netlistOf = (logic: Logic) =>
  logic.looped.length ? refuse(messages.loop()) : synchronousCircuit(logic);

const WRITERS = {
  verilog: (logic: Logic, name: string) => writeVerilog(logic, { name }),
  vhdl: (logic: Logic, name: string) => writeVhdl(logic, { name }),
  blif: (logic: Logic, name: string) => writeBlif(netlistOf(logic), name),
  bench: (logic: Logic) => writeBench(netlistOf(logic)),
  json: (logic: Logic) => `${JSON.stringify(netlistOf(logic))}\n`,
};

export type ExportFormat = keyof typeof WRITERS;

/** The text of a file for another tool. With `tests`, it is their test bench in place of the circuit. */
export function exportCircuit(
  logic: Logic,
  { format, name, tests }: { format: ExportFormat; name: string; tests?: VectorTest[] },
): string {
  requireSound(logic);
  if (!tests) return WRITERS[format](logic, name);
  if (format !== 'verilog' && format !== 'vhdl') refuse(messages.noTestBench());
  return writeTestBench(logic, tests, { name, language: format });
}
