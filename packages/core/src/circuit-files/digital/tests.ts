import type { Message } from '../../derivation/message.ts';
import type { Diagram, VectorTest } from '../../diagram/diagram.ts';
import { portsOf } from '../../diagram/pins.ts';
import { excerpt } from '../../formats/text.ts';
import { wordOf, type Component } from '../drawings/component.ts';
import type { Drawing } from '../drawings/drawing.ts';
import { messages } from '../messages.ts';
import { shortened } from '../reading.ts';
import { testRowsOf } from './test-rows.ts';
import { Unread } from './test-tokens.ts';

/** The tests among a circuit's parts. */
export function testsOf(
  parts: readonly Component[],
  diagram: Diagram,
  warn: Drawing['warn'],
  spend: (work: number) => boolean,
): VectorTest[] {
  const { inputs, outputs } = portsOf(diagram);
  const widths = new Map([...inputs, ...outputs].map(({ name, width }) => [name, width]));
  // An input that a test does not name keeps its default, and ours would be 0.
  const defaults = parts.flatMap((part) => {
    const [column, value] = [part.text('Label'), part.text('InDefault', part.text('Default'))];
    return part.name === 'In' && widths.has(column) && /^-?[1-9]\d{0,19}$/.test(value)
      ? { column, value: BigInt(value) }
      : [];
  });

  return parts
    .filter((part) => part.name === 'Testcase')
    .flatMap((part, index) => {
      const name = shortened(part.text('Label')) || `${index + 1}`;
      const say = (message: Message) => warn(message, part.place());
      try {
        const { columns, rows, isCut } = testRowsOf(part.text('Testdata'), spend);
        const named = new Set(columns);
        const unnamed = defaults.filter(({ column }) => !named.has(column));
        const all = [...columns, ...unnamed.map(({ column }) => column)];
        const fits = spend(rows.length * unnamed.length);
        if (isCut || !fits) say(messages.testCut({ name, count: fits ? rows.length : 0 }));
        if (rows.some((row) => row.includes('Z'))) say(messages.testImpedance({ name }));
        for (const column of columns)
          if (!widths.has(column)) say(messages.testColumn({ name, column: excerpt(column) }));
        return {
          id: `test${index + 1}`,
          name,
          columns: all.filter((column) => widths.has(column)),
          rows: (fits ? rows : []).map((row) =>
            [...row, ...unnamed.map(({ value }) => value)].flatMap((cell, at) => {
              const width = widths.get(all[at]!);
              return !width
                ? []
                : typeof cell === 'bigint'
                  ? `${wordOf(cell, width)}`
                  : cell === 'Z'
                    ? 'X'
                    : cell;
            }),
          ),
        };
      } catch (error) {
        if (!(error instanceof Unread)) throw error;
        say(messages.testSkipped({ name, line: error.line, text: excerpt(error.message) }));
        return [];
      }
    });
}
