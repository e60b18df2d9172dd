import type { Specification } from '../../boolean/specification.ts';
import { busValue, type Bus } from './bus.ts';

export interface BusColumn {
  name: string;
  /** The number on a row of the truth table, in decimal, or `d`. */
  cell(row: number): string;
}

/** The numbers that a truth table shows after its inputs and after its outputs. */
export function busColumns({
  inputs,
  outputs,
  buses = [],
}: Specification & { buses?: readonly Bus[] }): Record<'operands' | 'results', BusColumn[]> {
  const tables = new Map(outputs.map(({ name, table }) => [name, table]));
  const inputOn = (row: number, name: string) => (row >> (inputs.length - 1 - inputs.indexOf(name))) & 1;
  const columnsOf = (has: (bit: string) => boolean): BusColumn[] =>
    buses
      .filter(({ bits }) => bits.every(has))
      .map((bus) => ({
        name: bus.name,
        cell: (row) => busValue(bus, (bit) => tables.get(bit)?.[row] ?? String(inputOn(row, bit))),
      }));
  return {
    operands: columnsOf((bit) => inputs.includes(bit)),
    results: columnsOf((bit) => tables.has(bit)),
  };
}
