import assert from 'node:assert/strict';
import { InputError, LOCALES, plainText } from '@sintez/core/derivation';

const MAX_MESSAGE_LENGTH = 1000;

/** Each diagnostic is a short sentence in both languages, and its place agrees with the text. */
export function readable(diagnostics, text?: string) {
  for (const { message, place } of diagnostics.slice(0, 50)) {
    for (const locale of LOCALES) {
      const said = plainText(message, locale);
      assert(said.trim() && said.length < MAX_MESSAGE_LENGTH, `${message.key} is no short sentence`);
      assert(!said.includes('[object ') && !said.includes('[native code]'), `${message.key} shows an object`);
    }
    if (!place || text === undefined) continue;
    const { from, to, line, column } = place;
    const before = text.slice(0, from).split(/\r\n?|\n/);
    assert(from >= 0 && from <= to && to <= text.length, `${message.key} lies outside the text`);
    // Unicode's own separators end a line of text, but not a row of a table.
    if (/[\u2028\u2029]/.test(text)) continue;
    assert(line === before.length && column === before.at(-1).length + 1, `${message.key} is misplaced`);
  }
}

/** Gives the value of the work, or the diagnostics of its refusal. Any other exception goes on. */
export async function outcomeOf(work, text?: string) {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    readable(error.diagnostics, text);
    return { refusal: error.diagnostics };
  }
}

export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    readable(error.diagnostics);
  }
}
