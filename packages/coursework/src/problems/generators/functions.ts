import { coverLetters, rowsWith } from '@sintez/core/boolean';
import { numberedNames } from '@sintez/core/collections';
import { readFunctionText } from '@sintez/core/formats';
import type { Random } from '@sintez/core/search';
import { minimize } from '@sintez/core/two-level';
import { functionTask } from '../../variants/function-task.ts';
import { functionDraft } from '../entry.ts';
import { between, dependsOnAll, pick, type Generator } from './generator.ts';

const INPUTS = numberedNames('x', 5);
const BAND: Generator['band'] = [18, 24];

/** A sum or a difference of two numbers that share out the inputs, with the values that are worth asking about. */
function quantityOf(random: Random): [text: string, least: number, most: number] {
  const bits = random.shuffle([...INPUTS]);
  const short = bits.splice(3);
  if (random.chance(512)) short.splice(between(random, 1, 2), 0, pick(random, ['0', '1']));
  const [a, b] = random.shuffle([bits.join(''), short.join('')]);
  return pick(random, [
    [`(${a}+${b})`, 1, 10],
    [`(${a}-${b})`, -4, 4],
    [`|${a}-${b}|`, 0, 6],
  ]);
}

function conditionsOf(random: Random): string[] {
  const [quantity, least, most] = quantityOf(random);
  const values = random.shuffle(Array.from({ length: most - least + 1 }, (_, at) => least + at));
  const from = between(random, least, most - 2);
  const sign = () => pick(random, ['<', '≤']);
  const listed = values.slice(1, between(random, 4, 5)).sort((a, b) => a - b);
  const ones = random.chance(300)
    ? `${quantity}=${listed.join()}`
    : `${from}${sign()}${quantity}${sign()}${from + between(random, 2, 5)}`;
  const three = random.shuffle([...INPUTS]).slice(2);
  return [ones, random.chance(300) ? `${quantity}=${values[0]}` : `(${three.join('')})=${random.below(8)}`];
}

/** A function of five inputs, stated by two conditions. Its DNF and its CNF take about the same work. */
export const functions: Generator = {
  band: BAND,
  draft(random) {
    const task = functionTask(conditionsOf(random));
    const { table } = readFunctionText(task.lines.join('\n')).outputs[0]!;
    const count = (value: string) => rowsWith(table, value).length;
    if (count('d') < 3 || count('d') > 6 || count('1') < 10 || count('0') < 10 || !dependsOnAll(table))
      return undefined;
    const letters = coverLetters(minimize(table, { form: 'cnf' }).cubes);
    return letters >= BAND[0] - 2 && letters <= BAND[1] + 2 ? functionDraft(task) : undefined;
  },
};
