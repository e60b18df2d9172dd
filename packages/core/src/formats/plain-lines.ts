import { InputError, type Diagnostic } from '../derivation/diagnostic.ts';
import { placeAt } from './text.ts';

/** Gives a reader the text with no byte-order mark and with `\n` line ends. A refusal is placed in the text as it was. */
export function withPlainLines<Value>(given: string, read: (text: string) => Value): Value {
  const bare = given.replace(/^\ufeff+/, '');
  function offsetOf(plain: number): number {
    let at = given.length - bare.length;
    for (let count = 0; count < plain; count++) at += given.startsWith('\r\n', at) ? 2 : 1;
    return Math.min(at, given.length);
  }
  function moved(diagnostic: Diagnostic): Diagnostic {
    if (!diagnostic.place) return diagnostic;
    const from = offsetOf(diagnostic.place.from);
    return { ...diagnostic, place: placeAt(given, from, offsetOf(diagnostic.place.to) - from) };
  }
  const text = bare.replace(/\r\n?/g, '\n');
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError) || text === given) throw error;
    const [first, ...more] = error.diagnostics;
    throw new InputError(moved(first), ...more.map(moved));
  }
}

/** A space before a quoted cell would make its quotation marks a part of it, so it moves inside. Offsets hold. */
export const withQuotesFirst = (table: string, separator: string): string =>
  table.replace(new RegExp(`([${separator}]) "(?!")`, 'g'), '$1" ');
