import { execFileSync } from 'node:child_process';
import { REPORT_FORMATS } from '@sintez/render';
import { medianTime, type Figure } from './figure.ts';

const DESIGNS = [
  { name: 'one function', words: ['-'], input: 'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0\n' },
  { name: 'five outputs', words: ['--variant', 'itmo-2/1'] },
];

/** The whole command, with every method and the optimiser at its usual effort. */
export default async function report(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const { name, words, input } of DESIGNS) {
    for (const format of REPORT_FORMATS) {
      const command = ['apps/cli/bin/sintez.js', 'report', ...words, '--to', format, '--lang', 'ru'];
      const time = await medianTime(1, () =>
        execFileSync(process.execPath, command, { input, maxBuffer: 2 ** 28 }),
      );
      figures.push({ name: `${name}, ${format}`, value: time / 1000, unit: 's', limit: 15 });
    }
  }
  return figures;
}
