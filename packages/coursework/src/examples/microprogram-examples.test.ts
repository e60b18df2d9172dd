import { checkChart } from '@sintez/core/gsa';
import {
  chartOfProgram,
  compareSchemes,
  CONTROL_CHOICES,
  programOfChart,
  readProgram,
  runProgram,
} from '@sintez/core/microcode';
import { Random } from '@sintez/core/search';
import { describe, expect, test } from 'vitest';
import { CIRCUIT_EXAMPLES } from './circuit-examples.ts';
import { CONTROL_EXAMPLES } from './control-examples.ts';
import { EXAMPLES } from './examples.ts';
import { MICROPROGRAM_EXAMPLES } from './microprogram-examples.ts';

const gcd = (a, b) => (b ? gcd(b, a % b) : a);
const ANSWERS = {
  gcd: (a, b) => a && b && { A: gcd(a, b), D: gcd(a, b) },
  multiplication: (a, b) => ({ H: (a * b) >> 8, L: (a * b) & 255, D: a * b }),
  'non-restoring-division': (a, b) => (b ? { Q: Math.floor(a / b), R: a % b, err: 0 } : { err: 1 }),
};

const EDGES = [0, 1, 2, 127, 128, 129, 254, 255];
const random = new Random(1);
const OPERANDS = [
  ...EDGES.flatMap((a) => EDGES.map((b) => [a, b])),
  ...Array.from({ length: 300 }, () => [random.below(256), random.below(256)]),
];

function expectAnswers(program, answerOf) {
  for (const [I1, I2] of OPERANDS.filter(([a, b]) => answerOf(a, b))) {
    const { outcome, values } = runProgram(program, { inputs: { I1, I2 } });
    const found = Object.fromEntries(program.variables.map(({ name }, at) => [name, values[at]]));
    expect({ outcome, ...found }).toMatchObject({ outcome: 'reached', ...answerOf(I1, I2) });
  }
}

describe.each(MICROPROGRAM_EXAMPLES)('$id', ({ id, source, sourceIn, inputs }) => {
  const program = readProgram(source);

  test('agrees with arithmetic, in Russian too', () => {
    expect([...EXAMPLES, ...CIRCUIT_EXAMPLES, ...CONTROL_EXAMPLES].map((other) => other.id)).not.toContain(
      id,
    );
    expect(program.warnings).toEqual([]);
    expect(sourceIn('ru')).toMatch(/-- .*[а-я]/);
    for (const own of [program, readProgram(sourceIn('ru'))]) expectAnswers(own, ANSWERS[id]);
  });

  test('is built under every scheme', () => {
    const { run, rows } = compareSchemes(program, { inputs });
    expect([run.outcome, rows.length]).toEqual(['reached', CONTROL_CHOICES.length]);
    for (const { cycles } of rows) expect(cycles).toBeGreaterThanOrEqual(run.microblocks);
  });

  test('still computes after the way to a GSA and back', () => {
    const { chart } = chartOfProgram(program);
    expect(checkChart(chart, { model: 'moore' })).toEqual([]);
    // D is a permanent wire, for which a GSA has no place.
    const registers = (answer) =>
      answer && Object.fromEntries(Object.entries(answer).filter(([name]) => name !== 'D'));
    expectAnswers(readProgram(programOfChart(chart)), (a, b) => registers(ANSWERS[id](a, b)));
  });
});
