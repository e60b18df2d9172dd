import { readFunctionText } from '@sintez/core/formats';
import { expect, it } from 'vitest';
import { deriveCoursework } from './derive-coursework.ts';
import { survey } from './survey.ts';

const example = readFunctionText('f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0');
const adder = readFunctionText('s = a ⊕ b ⊕ c\np = a·b ∨ a·c ∨ b·c');
const flat = (sections) => sections.flatMap((section) => [section, ...flat(section.sections ?? [])]);
const idsAfterFactoring = (design, mark) => {
  const ids = deriveCoursework(design, { mark }).sections.map(({ id }) => id);
  return ids.slice(ids.indexOf('factoring') + 1);
};

it('builds the circuits that each mark asks for', () => {
  expect(idsAfterFactoring(example, 3)).toEqual(['boolean', 'nand', 'nand-in-2']);
  expect(idsAfterFactoring(example, 4)).toEqual(['boolean', 'boolean-single-phase', 'and-not', 'nand-in-2']);
  expect(idsAfterFactoring(example, 5)).toHaveLength(6);
  expect([3, 4, 5].map((mark) => idsAfterFactoring(adder, mark).length)).toEqual([1, 2, 3]);
});

it('sets each cheaper circuit of a survey beside the textbook’s, and ends with the comparison', () => {
  const fractions = [];
  const found = survey(example, { effort: 0.05, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0.9);
  const sections = flat(deriveCoursework(example, { survey: JSON.parse(JSON.stringify(found)) }).sections);
  const ids = sections.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids).toEqual(
    expect.arrayContaining(['zhegalkin-optimised', 'intersections', 'multiplexer-8', 'trade-off']),
  );
  const [{ rows }] = sections.find(({ id }) => id === 'comparison').blocks;
  expect(rows.map(({ cells }) => Number(cells.at(-1)) >= 0)).toEqual(Array(9).fill(true));
});
