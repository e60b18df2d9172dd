import { joined, symbol, text } from '@sintez/core/derivation';
import { math, spaced } from './math.ts';
import { messages } from './messages.ts';
import type { Task } from './variant.ts';

const INPUTS = ['x1', 'x2', 'x3', 'x4', 'x5'];

/** A function of five inputs, from its condition for 1 and its condition for a don't-care. */
export function functionTask(printed: readonly string[]): Task {
  const [ones, dontCares] = printed.map((condition) => condition.replaceAll('.', '')) as [string, string];
  const missing = INPUTS.filter((input) => !(ones + dontCares).includes(input));
  return {
    formula: math(ones),
    statement: [messages.ones({ condition: math(ones) }), messages.dontCares({ condition: math(dontCares) })],
    reading: [messages.conditions()],
    inferred: false,
    notes: [
      ...printed
        .filter((condition) => condition.includes('.'))
        .map((condition) =>
          messages.misprint({ printed: condition, read: math(condition.replaceAll('.', '')) }),
        ),
      ...(missing.length ? [messages.unusedInputs({ inputs: joined(missing.map(symbol), text(', ')) })] : []),
    ],
    lines: [`inputs ${INPUTS.join(' ')}`, `f = 1 when ${spaced(ones)}`, `f = d when ${spaced(dontCares)}`],
  };
}
