import { readFunctionText } from '@sintez/core/formats';
import { deriveFunction } from '@sintez/coursework';
import type { Figure } from './figure.ts';

const SOURCE = 'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0\n';

export default function derivation(): Figure[] {
  const times = Array.from({ length: 101 }, () => {
    const start = performance.now();
    deriveFunction(readFunctionText(SOURCE));
    return performance.now() - start;
  });
  return [
    { name: 'table, both minimal forms and derivation, first call', value: times[0]!, unit: 'ms' },
    { name: 'the same, median of 101', value: times.sort((a, b) => a - b)[50]!, unit: 'ms', limit: 20 },
  ];
}
