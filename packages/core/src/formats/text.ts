import type { Place } from '../derivation/diagnostic.ts';

export interface Line {
  text: string;
  /** The offset of its first character. */
  from: number;
  number: number;
}

export function* linesOf(text: string): Generator<Line> {
  const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
  for (let from = 0, number = 1; ; from = lineEnd.lastIndex, number++) {
    const end = lineEnd.exec(text);
    yield { text: text.slice(from, end?.index), from, number };
    if (!end) return;
  }
}

export const placeIn = (line: Line, start = 0, end = line.text.length): Place => ({
  from: line.from + start,
  to: line.from + end,
  line: line.number,
  column: start + 1,
});

export function placeAt(text: string, from: number, length = 0): Place {
  let line!: Line;
  for (line of linesOf(text.slice(0, from)));
  return { from, to: Math.min(text.length, from + length), line: line.number, column: line.text.length + 1 };
}

/** The stretch from the start of one place to the end of another. */
export const spanOf = ({ from, line, column }: Place, last: Place): Place => ({
  from,
  to: last.to,
  line,
  column,
});

/** Someone's text, short and harmless enough to quote in a message. */
export const excerpt = (text: string): string =>
  (text.length > 40 ? `${text.slice(0, 40)}…` : text).replace(
    /[\p{Cc}\p{Cs}]/gu,
    (code) => `U+${code.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );

/** Row values are kept as character codes, so that a table of a million rows becomes a string at once. */
export const CODES = { '0': 48, '1': 49, d: 100 } as const;
export const tableOfCodes = (codes: Uint8Array): string => new TextDecoder().decode(codes);
