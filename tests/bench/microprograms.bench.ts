import {
  buildDevice,
  buildUnit,
  compareSchemes,
  CONTROL_CHOICES,
  readProgram,
  runProgram,
} from '@sintez/core/microcode';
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
  const built = await medianTime(3, () => {
    const program = readProgram(large);
    const unit = buildUnit(program);
    for (const choice of CONTROL_CHOICES) buildDevice(program, choice, unit);
  });
  const compared = await medianTime(3, () => compareSchemes(readProgram(large)));
  return [
    ...figures,
    { name: '500 blocks: read, and all 12 schemes built and checked', value: built, unit: 'ms', limit: 2000 },
    { name: 'The same, and each run for 5,000 ticks', value: compared, unit: 'ms' },
  ];
}
