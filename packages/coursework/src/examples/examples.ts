import type { Message } from '@sintez/core/derivation';
import { messages } from './messages.ts';

export interface Example {
  /** Part of its URL. */
  id: string;
  title: Message;
  summary: Message;
  /** Absent where the example is common knowledge. */
  credit?: Message;
  /** Function text. */
  source: string;
}

const lines = (...texts: string[]) => `${texts.join('\n')}\n`;

export const EXAMPLES: readonly Example[] = [
  {
    id: 'condition',
    title: messages.condition(),
    summary: messages.conditionText(),
    credit: messages.dovgiyPolyakov(),
    source: lines('f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5', 'f = d when x4x5 = 0'),
  },
  {
    id: 'rows',
    title: messages.rows(),
    summary: messages.rowsText(),
    credit: messages.lectures(),
    source: lines('inputs x1 x2 x3 x4', 'f = ∨(0,2,3,7,8,10,12,13,14,15)'),
  },
  {
    id: 'cycle',
    title: messages.cycle(),
    summary: messages.cycleText(),
    source: lines('inputs x1 x2 x3', 'f = ¬(x1x2x3 ∨ ¬x1¬x2¬x3)'),
  },
  {
    id: 'adder',
    title: messages.adder(),
    summary: messages.adderText(),
    credit: messages.dovgiyPolyakov(),
    source: lines('inputs A[2] B[2]', 'C[0..2] = A + B'),
  },
  {
    id: 'counter',
    title: messages.counter(),
    summary: messages.counterText(),
    credit: messages.dovgiyPolyakov(),
    source: lines(
      'inputs y A[4]',
      'C[4] = (A + 1) mod 13 when y = 0',
      'C = (A − 1) mod 13 when y = 1',
      'V = 1 when y = 0 and A = 12',
      'V = 1 when y = 1 and A = 0',
      'C, V = d when A ≥ 13',
    ),
  },
  {
    id: 'segments',
    title: messages.segments(),
    summary: messages.segmentsText(),
    source: lines(
      'inputs x1 x2 x3 x4',
      ...['1,4', '5,6', '2', '1,4,7', '1,3,4,5,7,9', '1,2,3,7', '0,1,7'].map(
        (dark, segment) => `s${segment + 1} = ∧(${dark}) d(10,11,12,13,14,15)`,
      ),
    ),
  },
];
