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
    source: lines('inputs a1 a2 b1 b2', 'C0 = 1 when a1a2 + b1b2 ≥ 4', 'C1 = a1 ⊕ b1 ⊕ a2b2', 'C2 = a2 ⊕ b2'),
  },
  {
    id: 'counter',
    title: messages.counter(),
    summary: messages.counterText(),
    credit: messages.dovgiyPolyakov(),
    source: lines(
      'inputs y a1 a2 a3 a4',
      'C1 = 1 when (a1a2a3a4 + 1 + 11*y) mod 13 ≥ 8',
      'C2 = 1 when ((a1a2a3a4 + 1 + 11*y) mod 13) mod 8 ≥ 4',
      'C3 = 1 when ((a1a2a3a4 + 1 + 11*y) mod 13) mod 4 ≥ 2',
      'C4 = 1 when ((a1a2a3a4 + 1 + 11*y) mod 13) mod 2 = 1',
      'V = 1 when a1a2a3a4 + 12*y = 12',
      ...['C1', 'C2', 'C3', 'C4', 'V'].map((output) => `${output} = d when a1a2a3a4 ≥ 13`),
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
