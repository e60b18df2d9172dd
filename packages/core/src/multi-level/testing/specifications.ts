import fc from 'fast-check';
import { BASES } from '../../circuit/index.ts';

export const specify = (...tables) => ({
  inputs: Array.from({ length: Math.log2(tables[0].length) }, (_, index) => `x${index + 1}`),
  outputs: tables.map((table, index) => ({ name: `f${index + 1}`, table })),
});
const tabulate = (count, value) => Array.from({ length: 2 ** count }, (_, row) => value(row)).join('');
export const adder = (width) =>
  specify(
    ...Array.from({ length: width + 1 }, (_, bit) =>
      tabulate(2 * width, (row) => (((row >> width) + (row % 2 ** width)) >> bit) & 1),
    ),
  );

export const manual = specify('d110d011d011d001d110d110d011d011');

export const systems = fc
  .integer({ min: 1, max: 5 })
  .chain((count) =>
    fc.array(fc.string({ unit: fc.constantFrom(...'0011d'), minLength: 2 ** count, maxLength: 2 ** count }), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map((tables) => specify(...tables));
const limit = fc.constantFrom(undefined, 2, 3);
export const targets = fc.record({
  basis: fc.constantFrom(...BASES),
  singlePhase: fc.boolean(),
  fanIn: limit,
  fanOut: limit,
  goal: fc.constantFrom('cost', 'delay'),
});
