import { readFunctionText } from '@sintez/core/formats';
import { expect, test } from 'vitest';
import { sourceIn } from '../function/source-in.ts';
import { EXAMPLES } from './examples.ts';

const read = (id) => readFunctionText(EXAMPLES.find((example) => example.id === id).source);
const wordOn = ({ outputs }, row) => outputs.map(({ table }) => table[row]).join('');

test.each(EXAMPLES)('$id reads without a warning', ({ id }) => {
  expect(read(id).warnings).toEqual([]);
});

test.each(EXAMPLES)('$id means the same with Russian keywords', ({ id, source }) => {
  const russian = sourceIn(source, 'ru');
  expect(russian).not.toMatch(/inputs|when|and/);
  expect(readFunctionText(russian).outputs).toEqual(read(id).outputs);
});

test('the condition gives the table of Dovgiy and Polyakov', () => {
  expect(read('condition').outputs[0].table).toBe('d110d011d011d001d110d110d011d011');
});

test('the adder adds', () => {
  const adder = read('adder');
  for (let row = 0; row < 16; row++) expect(parseInt(wordOn(adder, row), 2)).toBe((row >> 2) + (row & 3));
});

test('the counter counts both ways and flags each wrap', () => {
  const counter = read('counter');
  for (let row = 0; row < 32; row++) {
    const next = (row & 15) + (row < 16 ? 1 : -1);
    const word = ((next + 13) % 13).toString(2).padStart(4, '0') + Number(next < 0 || next > 12);
    expect(wordOn(counter, row)).toBe((row & 15) > 12 ? 'ddddd' : word);
  }
});

test('the decoder shows the ten digits', () => {
  const digits = [0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b];
  expect(digits.map((_, digit) => parseInt(wordOn(read('segments'), digit), 2))).toEqual(digits);
});
