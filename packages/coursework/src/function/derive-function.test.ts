import { LOCALES, plainText } from '@sintez/core/derivation';
import { readFunctionText } from '@sintez/core/formats';
import { expect, it } from 'vitest';
import { deriveFunction } from './derive-function.ts';

const flat = (sections) => sections.flatMap((section) => [section, ...flat(section.sections ?? [])]);
const sectionsOf = (source) => flat(deriveFunction(readFunctionText(source)).sections);
const contentsOf = ({ message, formula, note, caption, columns = [], rows = [] }) =>
  [
    message,
    formula,
    note,
    caption,
    ...columns.map(({ title }) => title),
    ...rows.flatMap(({ cells }) => cells),
  ].filter(Boolean);
const textOf = (sections, locale) =>
  sections
    .flatMap(({ title, blocks }) => [title, ...blocks.flatMap(contentsOf)])
    .map((content) => plainText(content, locale))
    .join('\n');

it('works the manual’s example from its table to its circuit', () => {
  const sections = sectionsOf('f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0');
  expect(textOf(sections, 'en')).toContain('The minimal DNF has 17 letters in 6 terms.');
  expect(textOf(sections, 'ru')).toContain('МКНФ содержит 17 букв в 5 термах.');
  const blocks = sections.flatMap((section) => section.blocks);
  const { circuit, labels, refs } = blocks.find(({ kind }) => kind === 'circuit');
  expect(circuit.cost).toBe(16);
  expect(Object.values(labels).sort()).toEqual(['!φ2', 'φ1', 'φ2']);
  const { loops } = blocks.findLast(({ kind }) => kind === 'map');
  expect(Object.values(refs).join(' ').split(' ').sort()).toEqual(loops.map(({ ref }) => ref).sort());
});

it.each([
  'inputs a b\nf = 0000',
  'inputs a b\nf = 1111',
  'inputs a b\nf = dddd',
  'f = ¬x1',
  's = a ⊕ b ⊕ c\np = a·b ∨ a·c ∨ b·c',
  'f = 1 when x1x2x3 > x4x5x6',
  'f = 1 when x1x2x3x4x5 > x6x7x8x9',
])('has distinct section ids, full tables and both languages for %j', (source) => {
  const sections = sectionsOf(source);
  expect(new Set(sections.map(({ id }) => id)).size).toBe(sections.length);
  for (const { columns, rows } of sections
    .flatMap(({ blocks }) => blocks)
    .filter(({ kind }) => kind === 'table')) {
    for (const { cells } of rows) expect(cells).toHaveLength(columns.length);
  }
  for (const locale of LOCALES) expect(textOf(sections, locale)).not.toMatch(/NaN|\[object/);
});
