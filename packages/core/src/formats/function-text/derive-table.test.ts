import { expect, it } from 'vitest';
import { plainText } from '../../derivation/index.ts';
import { deriveTruthTable, readFunctionText } from '../index.ts';

function derive(source) {
  const { blocks } = deriveTruthTable(readFunctionText(source));
  const { columns, rows } = blocks.find(({ kind }) => kind === 'table');
  return {
    titles: columns.map(({ title }) => plainText(title, 'en')),
    rows: rows.map(({ cells }) => cells.join(' ')),
    said: blocks
      .filter(({ kind }) => kind !== 'table')
      .map((block) => plainText(block.message ?? block.formula, 'ru')),
  };
}

it('has the helper columns of Dovgiy and Polyakov', () => {
  const { titles, rows, said } = derive('f = 1 when 2<=|x4x5x1-x2x3|<=5\nf = d when x4x5 = 0');
  expect(titles.slice(6)).toEqual([
    'x4x5x1',
    '(x4x5x1)₁₀',
    'x2x3',
    '(x2x3)₁₀',
    '|x4x5x1 − x2x3|',
    'x4x5',
    '(x4x5)₁₀',
    'f',
  ]);
  expect(rows[22]).toBe('22 1 0 1 1 0 101 5 01 1 4 10 2 1');
  expect(said[0]).toBe('f = 1 при 2 ≤ |x4x5x1 − x2x3| ≤ 5.');
  expect(said.at(-1)).toBe('Функция f равна 1 на 15 наборах, равна 0 на 9 и не определена на 8.');
});

it('shows the parts of a formula and named helpers', () => {
  const { titles, rows } = derive('let t = ¬b\nf = (a → b) ≡ t');
  expect(titles).toEqual(['N', 'a', 'b', 'a → b', 't', 'f']);
  expect(rows).toEqual(['0 0 0 1 1 1', '1 0 1 1 0 0', '2 1 0 0 1 0', '3 1 1 1 0 0']);
});

it('keeps only the ends of a large table', () => {
  const { rows } = derive('inputs x1..x12\nf = 1 when x1x11x12 = 7');
  expect(rows).toHaveLength(33);
  expect(rows.at(-1)).toBe('4095 1 1 1 1 1 1 1 1 1 1 1 1 111 7 1');
});
