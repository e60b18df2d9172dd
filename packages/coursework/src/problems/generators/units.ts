import { codeLength } from '@sintez/core/automata';
import { readFunctionText } from '@sintez/core/formats';
import type { Random } from '@sintez/core/search';
import { unitTask } from '../../variants/unit-task.ts';
import { unitDraft } from '../entry.ts';
import { between, pick, type Generator } from './generator.ts';

/** The columns of a row of the bank of units, less the flag. */
type Row = [formula: string, inputs: number, resultWidth: number, a: string, b: string];

function counter(random: Random): Row {
  const sign = pick(random, ['+', '-', '±']);
  const width = sign === '±' ? 4 : 5;
  const modulus = between(random, 2 ** (width - 1) + 1, 2 ** width - 1);
  return [`(A${sign}${between(random, 1, modulus >> 1)})mod${modulus}`, 5, width, `${width}`, '-'];
}

function split(random: Random): Row {
  const [first, second] = [pick(random, ['+', '-']), pick(random, ['+', '-'])];
  return [`A${first}${between(random, 1, 7)}(${second}B)`, 5, 4, '4(2)', '-(2)'];
}

function modular(random: Random): Row {
  const widthB = between(random, 2, 3);
  const operand = (name: string, width: number) =>
    random.chance(300) ? name : `${name}mod${between(random, 2 ** (width - 1) + 1, 2 ** width - 1)}`;
  const modulus = between(random, 5, 13);
  const value = operand('A', 3) + pick(random, ['+', '-', '*']) + operand('B', widthB);
  return [`(${value})mod${modulus}`, 3 + widthB, codeLength(modulus), '3', `${widthB}`];
}

/** A counter, an adder with two modes, or a modular operation, of five or six inputs. */
export const units: Generator = {
  band: [50, 75],
  draft(random) {
    const [formula, inputs, width, a, b] = pick(random, [counter, counter, modular, modular, modular, split])(
      random,
    );
    const flag = random.chance(512);
    const marks = flag ? '--*----' : '-------';
    const task = unitTask([formula, `${inputs}`, `${width + Number(flag)}`, a, b, marks]);
    const { outputs } = readFunctionText(task.lines.join('\n'));
    return outputs.every(({ table }) => table.includes('0') && table.includes('1'))
      ? unitDraft(task)
      : undefined;
  },
};
