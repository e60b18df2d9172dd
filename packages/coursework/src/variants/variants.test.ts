import { LOCALES, plainText } from '@sintez/core/derivation';
import { readFunctionText } from '@sintez/core/formats';
import { expect, test } from 'vitest';
import { BANKS, deriveVariant, variantById, variantOf, variantsOf, variantSource } from './index.ts';
import { UNIT_ROWS } from './itmo-units.ts';
import { unitTask } from './unit-task.ts';

const all = BANKS.flatMap(({ id }) => variantsOf(id));
const read = (variant, locale = 'en') => readFunctionText(variantSource(variant, locale));
const keysOf = (messages) => messages.map(({ key }) => key.split('.')[1]).join();
const refusalOf = (step) => {
  try {
    step();
  } catch (error) {
    return keysOf(error.diagnostics.map(({ message }) => message));
  }
};

test('all 268 read in both languages, without a warning, and are known again by their first line', () => {
  expect(all).toHaveLength(268);
  for (const variant of all) {
    for (const locale of LOCALES) {
      const design = read(variant, locale);
      expect(design.warnings, variant.id).toEqual([]);
      expect(variantOf(design)?.id).toBe(variant.id);
      for (const { message } of deriveVariant(variant).blocks)
        expect(plainText(message, locale)).not.toMatch(/undefined|NaN/);
    }
  }
});

test('every unit has the printed numbers of inputs and outputs, or says why not', () => {
  for (const row of UNIT_ROWS.trim().split('\n')) {
    const [number, , inputs, outputs] = row.split(' ');
    const variant = variantById(`itmo-2/${number}`);
    const design = read(variant);
    expect(design.outputs, variant.id).toHaveLength(Number(outputs));
    expect(design.inputs.length !== Number(inputs), variant.id).toBe(keysOf(variant.notes) === 'inputCount');
  }
});

test('finds the faults of the printed tables', () => {
  const faults = all.filter(({ notes }) => notes.length).map(({ id, notes }) => `${id} ${keysOf(notes)}`);
  expect(faults).toEqual([
    'itmo-1/113 unusedInputs',
    'itmo-1/114 unusedInputs',
    'itmo-1/126 misprint',
    'itmo-2/18 splitWidths',
    'itmo-2/32 inputCount',
    'itmo-2/47 unmarkedFlag',
    'itmo-2/53 misprint',
  ]);
});

// Worked by hand: the inputs, then the outputs.
test.each([
  [98, '0 1100', '0000 1', false],
  [98, '1 1101', 'dddd d', false],
  [9, '0 1111', '0000 1', false],
  [18, '1 01 11', '1110 1', false],
  [8, '111 10', '011', false],
  [55, '110 11', '0000 1', false],
  [6, '10 11 00', 'dd d', true],
  [6, '00 11 00', '11 0', true],
  [11, '111 010', '10110', true],
  [11, '111 000', '00000', true],
  [12, '011 001', '100 1', true],
  [14, '1101 11', '00 01 1', true],
  [20, '10 11 10', '01 01', true],
  [22, '11 01 10', '1111 1', true],
  [29, '11 0000', 'dddd d', true],
  [37, '10 11 11', '001 1', true],
  [45, '111 010', '101 101', true],
  [48, '000 111', '001 1', true],
  [61, '111 110', '101 1', true],
  [70, '100 100', '010000', true],
  [101, '101 010', '111 111', true],
  [114, '111 011', '001', true],
])('unit %i turns %s into %s', (number, vector, word, inferred) => {
  const variant = variantById(`itmo-2/${number}`);
  const row = parseInt(vector.replaceAll(' ', ''), 2);
  const outputs = read(variant).outputs.map(({ table }) => table[row]);
  expect([outputs.join(''), variant.inferred]).toEqual([word.replaceAll(' ', ''), inferred]);
});

test('an edited function is no longer the variant', () => {
  const source = variantSource(variantById('itmo-1/1'), 'en');
  expect(variantOf(readFunctionText(`${source}f(00000) = 1`))).toBeUndefined();
});

test.each([
  ['A^B 4 4 2 2 -------', 'unknownOperation'],
  ['A+B 4 4 4 - -------', 'noWidths'],
  ['(A+1)mod40 5 5 5 - -------', 'narrowCounter'],
  ['A/B 5 3 3 2 ------*', 'noDivisionResult'],
  ['(A+B)mod12 6 4 3 3 --*----', 'fewOutputs'],
])('refuses the row %s', (row, key) => {
  expect(refusalOf(() => unitTask(row.split(' ')))).toBe(key);
});

test.each([
  ['15', 'badId'],
  ['itmo-3/1', 'noBank'],
  ['itmo-1/0', 'noVariant'],
  ['itmo-2/129', 'noVariant'],
])('refuses the id %s', (id, key) => {
  expect(refusalOf(() => variantById(id))).toBe(key);
});
