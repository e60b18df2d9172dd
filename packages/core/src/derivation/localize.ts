import { IntlMessageFormat } from 'intl-messageformat';
import type { Locale, Message } from './message.ts';
import { plainNotation, symbol, type Notation } from './notation.ts';

/** What a caption or a table cell holds. A string is shown as it is, in every language. */
export type Content = string | Notation | Message;

/** A piece of a line in one language. */
export type Inline = string | Notation;

const compiled = new Map<string, IntlMessageFormat>();

function formatterOf({ templates }: Message, locale: Locale): IntlMessageFormat {
  const key = locale + templates[locale];
  let formatter = compiled.get(key);
  if (!formatter) compiled.set(key, (formatter = new IntlMessageFormat(templates[locale], locale)));
  return formatter;
}

export function localize(content: Content, locale: Locale): Inline[] {
  if (typeof content === 'string' || content.kind !== 'message') return [content];
  // The first formatter loads the locale data, which a short command would otherwise wait for.
  const template = content.templates[locale];
  if (template && !/[{<']/.test(template)) return [template];
  const parts = formatterOf(content, locale).format<Content | number>({
    m: (name) => symbol(name.join('')),
    ...content.values,
  });
  return [parts].flat().flatMap((part) => localize(typeof part === 'number' ? String(part) : part, locale));
}

export function plainText(content: Content, locale: Locale): string {
  return localize(content, locale)
    .map((part) => (typeof part === 'string' ? part : plainNotation(part)))
    .join('');
}
