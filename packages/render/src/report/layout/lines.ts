import { bar, plainNotation, row, text, type Notation } from '@sintez/core/derivation';
import { measure } from './text.ts';

/** Room for the sign that ends a line and for its repetition on the next, in em. */
const SIGNS = 2.6;

/** Opens up what is too wide to move to the next line whole. A bar is cut only if no line could hold it. */
function piecesOf(notation: Notation, room: number): Notation[] {
  const width = measure(notation, 1);
  if (width <= room / 3) return [notation];
  switch (notation.kind) {
    case 'row':
      return notation.items.flatMap((item) => piecesOf(item, room));
    case 'text':
      return notation.text.split(/(?<=[,;] ?)(?! )|(?<= )/).map(text);
    case 'bar':
      return width + SIGNS <= room ? [notation] : breakLines(notation.body, room - SIGNS / 2, false).map(bar);
    default:
      return [notation];
  }
}

const mayBreak = (before: Notation, after: Notation): boolean =>
  after.kind !== 'operator' &&
  (before.kind === 'operator' || /[,; ]$|\)$/.test(plainNotation(before))) &&
  !/^[,;)}]/.test(plainNotation(after));

/**
 * Breaks a formula into lines of at most `room` em. No typesetter breaks
 * under a bar, and LibreOffice breaks no equation at all, so the lines are settled here for every format.
 */
export function breakLines(notation: Notation, room: number, repeatSign: boolean): Notation[] {
  if (measure(notation, 1) <= room) return [notation];
  const lines: Notation[] = [];
  let line: Notation[] = [];
  for (const piece of piecesOf(notation, room)) {
    const overflows = () => measure(row([...line, piece]), 1) > room - SIGNS / 2;
    while (piece.kind !== 'operator' && line.some(({ kind }) => kind !== 'operator') && overflows()) {
      const last = line.findLastIndex((item, at) => at > 0 && mayBreak(item, line[at + 1] ?? piece));
      const done = line.slice(0, last < 0 ? line.length : last + 1);
      lines.push(row(done));
      line = [
        ...done.slice(-1).filter(({ kind }) => repeatSign && kind === 'operator'),
        ...line.slice(done.length),
      ];
    }
    line.push(piece);
  }
  return [...lines, row(line)];
}

/** The width, in em, that a formula needs if none of its bars is to be cut. */
export function widestBar(notation: Notation): number {
  if (notation.kind === 'row')
    return notation.items.reduce((most, item) => Math.max(most, widestBar(item)), 0);
  return notation.kind === 'bar' ? measure(notation, 1) + SIGNS : 0;
}
