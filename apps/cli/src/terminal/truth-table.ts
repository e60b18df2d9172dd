import { vectorOf } from '@sintez/core/boolean';
import { busColumns, type FunctionDesign } from '@sintez/core/formats';
import { grid } from './layout.ts';

const ROWS_AT_ONCE = 4096;

/** Every row. They are laid out in batches, so that a million of them do not fill the memory. */
export function truthTableText(design: FunctionDesign): string {
  const { inputs, outputs } = design;
  const { operands, results } = busColumns(design);
  const rowCount = 2 ** inputs.length;
  const columns = [
    ['N'.padStart(String(rowCount - 1).length)],
    inputs,
    ...[operands, outputs, results].map((group) => group.map(({ name }) => name)),
  ].flatMap((names) => names.map((name, at) => ({ title: [name], divider: !at })));
  const batches = [];
  for (let first = 0; first < rowCount; first += ROWS_AT_ONCE) {
    const rows = Array.from({ length: Math.min(rowCount, ROWS_AT_ONCE) }, (_, at) => ({
      cells: [
        String(first + at),
        ...vectorOf(first + at, inputs.length),
        ...operands.map(({ cell }) => cell(first + at)),
        ...outputs.map(({ table }) => table[first + at]!),
        ...results.map(({ cell }) => cell(first + at)),
      ],
    }));
    const batch = grid(columns, rows);
    batches.push(first ? batch.replace(/^.*\n.*\n/, '') : batch);
  }
  return batches.join('\n');
}
