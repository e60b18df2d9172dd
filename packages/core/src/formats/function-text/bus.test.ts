import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../derivation/index.ts';
import { errorsOf } from '../testing/outcomes.ts';
import { deriveTruthTable } from './derive-table.ts';
import { highlightLine } from './highlight.ts';
import { readFunctionText } from './read.ts';

const wordsOf = (source) => {
  const { outputs } = readFunctionText(source);
  return [...outputs[0].table].map((_, row) => outputs.map(({ table }) => table[row]).join(''));
};

test('names the bits as Dovgiy and Polyakov do', () => {
  const { inputs, outputs } = readFunctionText('inputs y A[2] B[1..0]\nC[0..2] = A + B\nV = y·a1');
  expect(inputs).toEqual(['y', 'a1', 'a2', 'b1', 'b0']);
  expect(outputs.map(({ name }) => name)).toEqual(['C0', 'C1', 'C2', 'V']);
});

test.each([
  ['inputs A[2]\nC[2] = A − 1', '11 00 01 10'],
  ['inputs A[2]\nC[2] = 2 / A', 'dd 10 01 00'],
  ['inputs A[2]\nC[2] = 3 when A = 1\nC = A otherwise', '00 11 10 11'],
  ['inputs A[2]\nC[2] = 3 when a1\nV = a2\nC, V = d when A = 1', '000 ddd 110 111'],
  ['inputs A[2]\nC[2] = A\nC1(00) = 1', '10 01 10 11'],
  ['inputs A[2]\nlet S[3] = A + 3\nf = 1 when S > 4', '0 0 1 1'],
  ['inputs A[2]\noutputs f C[2]\nC = A\nf = C1 ⊕ C2', '000 101 110 011'],
  ['C[2] = x1 + x2\nC = d when x1x2 = 0', 'dd 01 01 10'],
  ['inputs A[2, sign-magnitude]\nC[3, two’s complement] = A', '000 001 000 111'],
  ['входы А[2, дополнительный код]\nС[3, прямой код] = A', '000 001 110 101'],
])('%j', (source, words) => {
  expect(wordsOf(source).join(' ')).toBe(words);
});

test('multiplies in two’s complement at any widths', () => {
  const width = fc.integer({ min: 2, max: 6 });
  const holds = fc.property(width, width, width, (a, b, c) => {
    const code = 'twos complement';
    const words = wordsOf(`inputs A[${a}, ${code}] B[${b}, ${code}]\nC[${c}, ${code}] = A * B`);
    const product = (row) => BigInt.asIntN(a, BigInt(row >> b)) * BigInt.asIntN(b, BigInt(row));
    expect(words).toEqual(
      words.map((_, row) => BigInt.asUintN(c, product(row)).toString(2).padStart(c, '0')),
    );
  });
  fc.assert(holds, { seed: 1, numRuns: 15 });
});

test.each([
  ['inputs A[0]\nC[2] = A', '1:10 badWidth'],
  ['inputs A[n]', '1:10 expected'],
  ['inputs A[2', '1:9 unclosed'],
  ['inputs A[3, signed]', '1:13 unknownCode'],
  ['inputs A[1, пк]', '1:10 onlySign'],
  ['inputs A[2]\nC[2] = A\nC[3] = d when A = 0', '3:1 redeclared'],
  ['inputs A[2]\nC[2] = A\nC1[2] = A', '3:1 bitAsBus'],
  ['inputs A[2] B[2]\nC = A + B', '2:5 inFormula'],
  ['inputs A[2] B[2]\nC[4] = AB', '2:8 joined'],
  ['inputs A[2]\nC[2] = A\nC(01) = 1', '3:1 row'],
  ['inputs A[2]\nC[2] = A ∨ 1', '2:10 expected'],
  ['inputs A[2]\nC[2] = A when', '2:10 unfinished'],
  ['inputs A[2]\nC[2] = 1 when A > 0\nC = 2 when A > 2', '3:1 twoValues'],
  ['inputs A[2]\nC[2] = 1\nC = 2', '3:1 redefined'],
  ['inputs A[2]\nC[2] = C + 1', '2:1 cycle'],
  ['inputs A[2]\nA = 1', '2:1 definesInput'],
  ['inputs A[2]\noutputs C[2]\nf = a1', '2:9 undefinedOutput'],
  ['inputs A[11] B[10]\nC[2] = A', '1:14 tooManyInputs'],
])('refuses %j', (source, error) => {
  expect(errorsOf(() => readFunctionText(source))).toEqual([error]);
});

test('the truth table shows the operands and the result as numbers', () => {
  const design = readFunctionText('inputs A[2, пк] B[2]\nC[4, дк] = A * B\nC = d when B = 0');
  const { columns, rows } = deriveTruthTable(design).blocks.find(({ kind }) => kind === 'table');
  expect(columns.map(({ title }) => plainText(title, 'en')).join(' ')).toBe(
    'N a1 a2 b1 b2 A B C1 C2 C3 C4 C',
  );
  expect(rows[15].cells.join(' ')).toBe('15 1 1 1 1 −1 3 1 1 0 1 −3');
  expect(rows[8].cells.join(' ')).toBe('8 1 0 0 0 0 0 d d d d d');
});

test('colours a code as a keyword, and a name in brackets as a name', () => {
  const kinds = highlightLine('C[3 пк] = [A]').map(({ kind }) => kind);
  expect([kinds[3], kinds[7]]).toEqual(['keyword', 'name']);
});
