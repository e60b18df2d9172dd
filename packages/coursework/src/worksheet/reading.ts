import { InputError } from '@sintez/core/derivation';
import { placeAt } from '@sintez/core/formats';

export interface Stretch {
  text: string;
  /** Its offset in the whole answer. */
  from: number;
}

/** The lines that are not blank, without their comments. */
export const linesIn = (text: string): Stretch[] =>
  [...text.matchAll(/^[^\n\r#]*/gm)].flatMap((match) =>
    match[0].trim() ? { text: match[0], from: match.index } : [],
  );

/** Reads one stretch of an answer. A fault is given its place in the whole. */
export function within<Value>(whole: string, { text, from }: Stretch, read: (text: string) => Value): Value {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ place = { from: 0, to: text.length }, ...rest }] = error.diagnostics;
    throw new InputError({ ...rest, place: placeAt(whole, from + place.from, place.to - place.from) });
  }
}
