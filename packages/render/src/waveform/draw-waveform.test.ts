import { expect, it } from 'vitest';
import { shapesOf } from '../report/figures/shapes.ts';
import { drawWaveform } from './draw-waveform.ts';

const shapes = (...signals) => shapesOf(drawWaveform({ kind: 'waveform', signals }));
const texts = (all) => all.filter(({ kind }) => kind === 'text');

it('draws a bit as one line, high for 1', () => {
  const { steps } = shapes({ name: 'a', width: 1, values: [0, 1, 1, 0] }).at(-1);
  const [left, low] = steps[0].points;
  expect(steps.map(({ points: [x, y] }) => [x - left, low - y].join())).toEqual([
    '0,0',
    '20,0',
    '20,16',
    '60,16',
    '60,0',
    '80,0',
  ]);
});

it('writes each value of a bus once, with room for it', () => {
  const written = texts(shapes({ name: 'q', width: 32, values: [4294967295, 4294967294, 7, 7, null] })).slice(
    -4,
  );
  expect(written.map(({ text }) => text)).toEqual(['4294967295', '4294967294', '7', 'X']);
  expect(written[1].x - written[0].x).toBeGreaterThan(10 * 6);
});

it('singles out a marked signal by more than colour', () => {
  const [plain, marked] = [false, true].map((flag) =>
    shapes({ name: 'f', width: 1, values: [1, 0], marked: flag }),
  );
  expect(marked).toHaveLength(plain.length + 1);
  expect(Number(marked.at(-1).style['stroke-width'])).toBeGreaterThan(
    Number(plain.at(-1).style['stroke-width']),
  );
});

it('keeps a name as text', () => {
  expect(texts(shapes({ name: '<b>&', width: 1, values: [] })).map(({ text }) => text)).toEqual(['<b>&']);
});
