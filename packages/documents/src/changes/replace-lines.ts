import { diffLines } from 'diff';
import type * as Y from 'yjs';
import { replaceText } from '../source.ts';
import { MAX_EDITS } from './lines.ts';

/** Touches only the lines that differ, so that the comments and cursors on the others stay. */
export function replaceLines(text: Y.Text, wanted: string): void {
  const runs = diffLines(text.toString(), wanted, { maxEditLength: MAX_EDITS });
  if (!runs) return replaceText(text, wanted);
  let at = 0;
  for (const { value, added, removed } of runs) {
    if (removed) text.delete(at, value.length);
    if (added) text.insert(at, value);
    if (!removed) at += value.length;
  }
}
