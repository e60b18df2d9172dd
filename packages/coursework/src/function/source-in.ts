import type { Locale } from '@sintez/core/derivation';

const RUSSIAN: Record<string, string> = {
  inputs: 'входы',
  when: 'при',
  and: 'и',
  'sign-magnitude': 'прямой код',
  'two’s complement': 'дополнительный код',
};
const KEYWORD = new RegExp(Object.keys(RUSSIAN).join('|'), 'g');

/** Our own function text, with its keywords in the reader's language. */
export const sourceIn = (source: string, locale: Locale): string =>
  locale === 'ru' ? source.replace(KEYWORD, (word) => RUSSIAN[word]!) : source;
