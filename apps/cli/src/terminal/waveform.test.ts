import { expect, it } from 'vitest';
import { waveformText } from './waveform.ts';

it('draws bits, buses and unknown values', () => {
  const signals = [
    { name: 'a', width: 1, values: [0, 1, 0, null], marked: true },
    { name: 'q', width: 4, values: [3, 3, 12, 12] },
  ];
  expect(waveformText({ signals }).split('\n')).toEqual([
    '     0  1  2  3',
    '► a  ___/‾‾\\__XXX',
    '  q  ╳3════╳12═══',
  ]);
});

it('breaks a long diagram into bands, each with its values', () => {
  const lines = waveformText({ signals: [{ name: 'q', width: 4, values: Array(40).fill(5) }] }).split('\n');
  expect(lines.filter((line) => line.startsWith('q  ╳5'))).toHaveLength(2);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(100);
});
