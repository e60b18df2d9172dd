import { defineMessages } from '@sintez/core/derivation';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisOf } from './axis.ts';
import { drawPlot } from './draw-plot.ts';

const words = defineMessages('plot-test', {
  delay: { en: 'Delay', ru: 'Задержка' },
  named: { en: '{name}', ru: '{name}' },
});

const plotOf = (points, name = 'Best') => ({
  kind: 'plot',
  caption: words.delay(),
  xTitle: words.delay(),
  yTitle: words.named({ name: 'Cost' }),
  series: [{ name: words.named({ name }), joined: true, points }],
});

test('an axis has a few whole ticks, and holds every value clear of its ends', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(100_000)), (values) => {
      const { ticks, shareOf } = axisOf(values);
      expect(ticks.length).toBeLessThanOrEqual(10);
      expect(ticks.every(Number.isInteger)).toBe(true);
      for (const value of values) expect(Math.abs(shareOf(value) - 0.5)).toBeLessThan(0.5);
    }),
    { seed: 1 },
  );
});

test('a later, cheaper point lies lower and to the right, at the end of a step', () => {
  const points = [
    { x: 2, y: 22 },
    { x: 4, y: 16 },
  ];
  const { svg } = drawPlot(plotOf(points), { locale: 'en' });
  const [first, second] = [...svg.matchAll(/cx="(.+?)" cy="(.+?)"/g)].map(([, x, y]) => [+x, +y]);
  expect(second[0]).toBeGreaterThan(first[0]);
  expect(second[1]).toBeGreaterThan(first[1]);
  expect(svg).toContain(`M${first[0]} ${first[1]}H${second[0]}V${second[1]}`);
});

test('words are in the reader’s language and stay text, with one point or none', () => {
  for (const points of [[], [{ x: 0, y: 0 }]]) {
    const { svg } = drawPlot(plotOf(points, '<b>&'), { locale: 'ru' });
    expect(svg).toContain('Задержка');
    expect(svg).toContain('&lt;b&gt;&amp;');
    expect(svg).not.toContain('NaN');
  }
});
