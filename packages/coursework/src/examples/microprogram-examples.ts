import type { Locale } from '@sintez/core/derivation';
import type { Example } from './examples.ts';
import { microprogramMessages as messages } from './microprogram-messages.ts';
import { DIVISION, GCD, MULTIPLICATION, sourceOf, type Line } from './microprogram-sources.ts';

export interface MicroprogramExample extends Pick<Example, 'id' | 'title' | 'summary' | 'credit'> {
  /** Block text, with comments in English. */
  source: string;
  sourceIn(locale: Locale): string;
  /** The operands that its working is shown with. */
  inputs: Record<string, number>;
}

const written = (lines: readonly Line[]) => ({
  source: sourceOf(lines, 'en'),
  sourceIn: (locale: Locale) => sourceOf(lines, locale),
});

export const MICROPROGRAM_EXAMPLES: readonly MicroprogramExample[] = [
  {
    id: 'gcd',
    title: messages.gcd(),
    summary: messages.gcdText(),
    credit: messages.antik(),
    ...written(GCD),
    inputs: { I1: 12, I2: 18 },
  },
  {
    id: 'multiplication',
    title: messages.multiplication(),
    summary: messages.multiplicationText(),
    ...written(MULTIPLICATION),
    inputs: { I1: 13, I2: 11 },
  },
  {
    id: 'non-restoring-division',
    title: messages.division(),
    summary: messages.divisionText(),
    ...written(DIVISION),
    inputs: { I1: 100, I2: 7 },
  },
];
