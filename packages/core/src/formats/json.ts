import { refuse, type Place } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import { placeAt } from './text.ts';

/** V8 gives an offset, or quotes ten characters on each side of the fault, or says that the text ends early. */
function faultIn(text: string, said: string): number {
  const [, token, isCut, context] = /^Unexpected token '([^])', (\.\.\.)?"([^]*)"/.exec(said) ?? [];
  if (isCut) return text.indexOf(context!) + 10;
  if (token) return text.indexOf(token);
  return Number(/at position (\d+)/.exec(said)?.[1] ?? (said.startsWith('"') ? 0 : text.trimEnd().length));
}

/** JSON with or without a byte-order mark. Broken JSON is refused at its place. */
export function parseJson(given: string, broken: (place: Place) => Message): unknown {
  const text = given.replace(/^\ufeff+/, (marks) => ' '.repeat(marks.length));
  try {
    return JSON.parse(text);
  } catch (error) {
    const place = placeAt(text, Math.max(0, Math.min(text.length, faultIn(text, (error as Error).message))));
    refuse(broken(place), place);
  }
}
