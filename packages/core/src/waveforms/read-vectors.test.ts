import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../derivation/index.ts';
import { readVectors, writeVectors } from './index.ts';

const CLEAN = {
  columns: ['C', 'x', 'сумма'],
  rows: [
    ['C', '10', 'X'],
    ['0', '1', '255'],
  ],
};

it.each([
  'C x сумма\nC 10 X\n0 1 255',
  '```\nC x сумма\nC １０ X\n0 1.00E+00 255\n```',
  '# adder\r\n  C  x\tсумма\r\n\r\n c 0b1010 x  # first\r\n0 1 0xFF\r\n',
  '\uFEFF"C","x","сумма"\n"C","10","-"\nfalse,TRUE,255.0\n,,\n',
  'sep=;\nВариант 7;;\nC;x;сумма;\nС;10;Х;\n0;1,00;255;\n',
  'Test of the adder\n№\tC\tx\tсумма\n1\tC\t10\t*\n2\t0\t1\t0b1111_1111\n',
  '| C | x | сумма |\n|---|---|---|\n| C | 10 | X |\n| 0 | 1 | 255 |',
])('reads %j', (text) => expect(readVectors(text)).toEqual(CLEAN));

it('reads ports that are called by numbers', () => {
  expect(readVectors('1 2 22\n0 1 1').columns).toEqual(['1', '2', '22']);
});

it.each([
  ['', 1, 1, /first line must name/],
  ['0 1 1\n1 0 1', 1, 1, /first line must name/],
  ['a b\n0 1\n1  q', 3, 4, /“q” is not a value/],
  ['a,b\n0,0x100000000', 2, 3, /up to 32 bits/],
  ['a b\n0 1 1', 2, 5, /3 values for 2 columns/],
  ['a;b;c\n0;;1', 2, 5, /2 values for 3 columns/],
  ['"a b\n0 1', 1, 1, /not closed/],
  [`a\n${'0\n'.repeat(10_001)}`, 10_002, 1, /at most 10,000 rows/],
])('gives the place of slip %#', (text, line, column, message) => {
  const place = expect.objectContaining({ line, column });
  expect(() => readVectors(text)).toThrow(message);
  expect(() => readVectors(text)).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining({ place })] }),
  );
});

it('keeps a name from being a formula in a spreadsheet', () => {
  expect(writeVectors({ columns: ['=A1', 'b'], rows: [['1', 'X']] }, 'csv')).toBe(`"'=A1","b"\r\n1,X\r\n`);
});

it('reads back what it writes', () => {
  const name = fc.constantFrom(
    'a',
    'C',
    'X',
    'x 1',
    'a,b',
    'a;b',
    'say "hi"',
    '=A1',
    '#n',
    '//',
    'вход',
    '__proto__',
  );
  const cell = fc.oneof(fc.constantFrom('X', 'C'), fc.integer({ min: 0, max: 2 ** 32 - 1 }).map(String));
  const tests = fc
    .uniqueArray(name, { minLength: 1, maxLength: 5 })
    .chain((columns) =>
      fc.array(fc.tuple(...columns.map(() => cell)), { maxLength: 4 }).map((rows) => ({ columns, rows })),
    );
  fc.assert(
    fc.property(tests, fc.constantFrom('text', 'csv'), (test, format) => {
      expect(readVectors(writeVectors(test, format))).toEqual(test);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('reads or refuses any text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab01xC ,;\t\n"#|-№'), maxLength: 30 });
  fc.assert(
    fc.property(text, (given) => {
      let test;
      try {
        test = readVectors(given);
      } catch (error) {
        return error instanceof InputError;
      }
      return test.rows.every((row) => row.length === test.columns.length);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
