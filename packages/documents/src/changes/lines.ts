import { diffArrays } from 'diff';
import type { ChangedLine } from './change.ts';

/** A text of up to so many lines is given whole, and a longer one only around its changes. */
const WHOLE_LINES = 200;
const CONTEXT_LINES = 3;
/** The search is quadratic in this. Texts that differ by more count as replaced whole. */
export const MAX_EDITS = 2000;

const linesOf = (text: string) => (text ? text.replace(/\n$/, '').split('\n') : []);

export function changedLines(beforeText: string, afterText: string): ChangedLine[] {
  const [was, now] = [linesOf(beforeText), linesOf(afterText)];
  const runs = diffArrays(was, now, { maxEditLength: MAX_EDITS }) ?? [
    { value: was, added: false, removed: true },
    { value: now, added: true, removed: false },
  ];
  let [before, after] = [0, 0];
  const lines = runs.flatMap(({ value, added, removed }) =>
    value.map((text): ChangedLine => {
      if (added) return { type: 'added', after: ++after, text };
      if (removed) return { type: 'removed', before: ++before, text };
      return { type: 'same', before: ++before, after: ++after, text };
    }),
  );
  if (lines.length <= WHOLE_LINES) return lines;
  return lines.filter((_, at) =>
    lines.slice(Math.max(0, at - CONTEXT_LINES), at + CONTEXT_LINES + 1).some(({ type }) => type !== 'same'),
  );
}
