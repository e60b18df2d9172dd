import { compareSchemes, readProgram, runProgram } from '@sintez/core/microcode';
import { GCD, randomProgram } from '../../packages/core/src/microcode/testing/programs.ts';
import { medianTime, type Figure } from './figure.ts';

const TICKS = 2_000_000;

export default async function microprograms(): Promise<Figure[]> {
  const large = randomProgram(1, 500);
  const figures: Figure[] = [];
  // With an operand of 0, Euclid's algorithm never ends.
  for (const [name, text, inputs] of [
    ['the GCD', GCD, { I1: 0, I2: 1 }],
    ['500 random blocks', large, { I: 5, a: 1 }],
  ] as const) {
    const program = readProgram(text);
    const time = await medianTime(3, () => {
      if (runProgram(program, { inputs, limit: TICKS }).microblocks < TICKS / 2)
        throw new Error('The run ended early');
    });
    figures.push({
      name: `Interpreter, ${name}: a million ticks`,
      value: (time * 1e6) / TICKS,
      unit: 'ms',
      limit: 1000,
    });
  }
  const first = await medianTime(1, () => compareSchemes(readProgram(large)));
  return [
    ...figures,
    { name: '500 blocks: all 12 schemes built, checked and compared', value: first, unit: 'ms', limit: 2000 },
  ];
}
