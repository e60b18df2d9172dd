import { refuse } from '../../derivation/diagnostic.ts';
import { spanOf } from '../text.ts';
import type { Cursor } from './cursor.ts';
import { messages } from './messages.ts';
import { isSign } from './scan.ts';
import type { Body, RowRange } from './syntax.ts';

const ONES = /^([∨vV]|[∑Σ]m?|m)$/;
const ZEROS = /^([∧ЛΛ^]|[∏ΠП]M?|M)$/;
const DONT_CARES = /^[∑Σ∏Π]?(d|dc)$/i;

/** Moves past a mark such as `∨` or `∑m`, if a list of rows follows it. */
function takeMark(cursor: Cursor, mark: RegExp): boolean {
  const length = [1, 2].find((count) => isSign(cursor.peek(count), '(', '{'));
  if (!length) return false;
  const first = cursor.peek(length + 1);
  if (first && first.kind !== 'number' && !isSign(first, ')', '}')) return false;
  if (!mark.test(cursor.peek()!.text + (length > 1 ? cursor.peek(1)!.text : ''))) return false;
  cursor.at += length;
  return true;
}

function parseRanges(cursor: Cursor): RowRange[] {
  const number = () =>
    /^\d+$/.test(cursor.peek()?.text ?? '') ? cursor.next() : cursor.expected(messages.rowNumber());
  return cursor.enclosed(() => {
    const ranges: RowRange[] = [];
    while (cursor.peek() && !cursor.sees(')', '}')) {
      const start = number();
      const end = cursor.take('−', '…') ? number() : start;
      const range = { first: Number(start.text), last: Number(end.text), place: spanOf(start, end) };
      if (range.first > range.last) refuse(messages.backwardRange(), range.place);
      ranges.push(range);
      cursor.take(',', ';');
    }
    return ranges;
  });
}

/** `∨(0, 2, 5) d(7)` or `∧(1, 3-5)`, if the tokens are such a list. */
export function parseRowList(cursor: Cursor): Body | undefined {
  const value = takeMark(cursor, ONES) ? '1' : takeMark(cursor, ZEROS) ? '0' : undefined;
  if (!value) return undefined;
  const rows = parseRanges(cursor);
  cursor.take('+', '∨', '∧', '·', ',', ';');
  const dontCares = takeMark(cursor, DONT_CARES) ? parseRanges(cursor) : [];
  cursor.finish(messages.afterRows());
  return { kind: 'rows', value, rows, dontCares };
}
