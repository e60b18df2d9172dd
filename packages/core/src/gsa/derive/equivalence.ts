import { tableBlock } from '../../automata/derive/tables.ts';
import { DASH } from '../../automata/notation.ts';
import { say, type Section } from '../../derivation/blocks.ts';
import type { Chart } from '../chart.ts';
import { compareCharts, type ChartAction } from '../equivalence.ts';
import { messages } from './messages.ts';

const actionCell = ({ outcome, operations }: ChartAction) =>
  outcome === 'operator' ? operations.join(', ') || DASH : messages[outcome]();

export function deriveChartEquivalence(first: Chart, second: Chart): Section {
  const result = compareCharts(first, second);
  const section = { id: 'chart-equivalence', title: messages.equivalence() };
  const rule = say(
    messages.equivalenceRule({ shifts: String(first.shifts.length + second.shifts.length > 0) }),
  );
  if (result.equivalent) return { ...section, blocks: [rule, say(messages.equivalent(), 'result')] };
  const { conditions, word, common } = result;
  const rows = word.map((vector, at) => ({
    cells: [
      String(at + 1),
      ...vector,
      ...[result.first, result.second].map((last) => actionCell(common[at] ?? last)),
    ],
    ...(at === common.length && { strong: true }),
  }));
  const titles = [messages.step(), ...conditions, messages.first(), messages.second()];
  return {
    ...section,
    blocks: [
      rule,
      tableBlock(messages.counterexample(), titles, rows),
      say(messages.different({ steps: word.length }), 'result'),
    ],
  };
}
