import type * as Y from 'yjs';

/** The text of a text document. */
export const sourceOf = (doc: Y.Doc): Y.Text => doc.getText('source');

/** An editor counts a line end as one character, so the shared text must too. */
export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Changes only the stretch that differs, so that cursors and edits outside it survive. */
export function replaceText(text: Y.Text, wanted: string): void {
  const current = text.toString();
  const shortest = Math.min(current.length, wanted.length);
  let [head, tail] = [0, 0];
  while (head < shortest && current[head] === wanted[head]) head++;
  // Yjs spoils a surrogate pair that an edit splits.
  if (/[\ud800-\udbff]/.test(current[head - 1] ?? '')) head--;
  while (head + tail < shortest && current.at(-1 - tail) === wanted.at(-1 - tail)) tail++;
  if (tail && /[\udc00-\udfff]/.test(current.at(-tail)!)) tail--;
  text.delete(head, current.length - head - tail);
  text.insert(head, wanted.slice(head, wanted.length - tail));
}
