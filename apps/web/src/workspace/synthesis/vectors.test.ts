import { expect, test } from 'vitest';
import { readVectors } from './vectors.ts';

test.each([
  ['', [], undefined],
  [' 011, 100;111 ', ['011', '100', '111'], undefined],
  ['011 10', ['011'], undefined],
  ['10 011', ['011'], '10'],
  ['0111', [], '0111'],
  ['011 2', ['011'], '2'],
])('“%s” is read as vectors of three inputs', (typed, vectors, wrong) => {
  expect(readVectors(typed, 3)).toEqual({ vectors, wrong, tooMany: false });
});

test('vectors past the limit are left out, and that is told', () => {
  const { vectors, tooMany } = readVectors('1 '.repeat(9), 1);
  expect([vectors.length, tooMany]).toEqual([8, true]);
});
