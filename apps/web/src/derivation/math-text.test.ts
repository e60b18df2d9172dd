import { notationOf } from '@sintez/core/boolean';
import { plainNotation, symbol } from '@sintez/core/derivation';
import { readFormula } from '@sintez/core/formats';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { MathText } from './math-text.tsx';

const textOf = (notation) =>
  renderToStaticMarkup(createElement(MathText, { notation })).replace(/<[^>]*>/g, '');

it.each(['x1 ¬x2 ∨ ¬x1', '¬(¬(x1 ∨ ¬carry) ¬x2) ⊕ y_a', '(x1 ∨ x2)(¬x1 ∨ ¬x2)(carry ∨ y_a)'])(
  'holds %s as text that reads back as the same formula',
  (source) => {
    const inputs = ['x1', 'x2', 'carry', 'y_a'];
    const formula = readFormula(source, inputs);
    const notation = notationOf(formula);
    expect(textOf(notation)).toBe(plainNotation(notation));
    expect(readFormula(textOf(notation), inputs)).toEqual(formula);
  },
);

it('marks a superscript in the copied text', () => {
  expect(textOf(symbol('S^a'))).toBe('S^a');
});
