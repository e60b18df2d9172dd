import { expect, test } from 'vitest';
import { readNumbers, writeNumbers } from './numbers.ts';

test('a list of variants is read with any dash or separator, and written back as ranges', () => {
  const numbers = readNumbers(' 7; 1 - 3,2 10—11 ');
  expect(numbers).toEqual([7, 1, 2, 3, 10, 11]);
  expect(writeNumbers(numbers)).toBe('7, 1–3, 10–11');
  expect(readNumbers(writeNumbers(numbers))).toEqual(numbers);
  expect(readNumbers('')).toEqual([]);
});

test.each(['0', '5-3', '1-', '-1', 'ten', '1.5', '1-99999999999'])('%s is not a list of variants', (text) => {
  expect(readNumbers(text)).toBeUndefined();
});
