import type { Specification, TruthTable } from '../boolean/specification.ts';

/** Whether two rows that differ only in this bit have the values 0 and 1. */
function needsBit(table: TruthTable, bit: number): boolean {
  for (let row = 0; row < table.length; row++)
    if (table[row] === '0' && table[row ^ bit] === '1') return true;
  return false;
}

/** No circuit costs less: an output that needs several inputs must take each of them into a gate. */
export function leastCost({ inputs, outputs }: Specification): number {
  const bits = inputs.map((_, input) => 2 ** input);
  const needs = outputs.map(({ table }) => bits.filter((bit) => needsBit(table, bit)));
  return new Set(needs.filter(({ length }) => length > 1).flat()).size;
}
