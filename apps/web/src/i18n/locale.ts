import { LOCALES, type Locale } from '@sintez/core/derivation';

export const LOCALE_COOKIE = 'sintez-locale';

const known = (tag: string | undefined) => LOCALES.find((locale) => locale === tag);

/** The person's own choice, or else the first of the browser's languages that we speak. */
export function chooseLocale(chosen: string | undefined, acceptLanguage: string | null): Locale {
  const languages = (acceptLanguage ?? '')
    .toLowerCase()
    .split(',')
    .map((range) => range.trim().split(/[-;]/)[0]);
  return [chosen, ...languages].map(known).find(Boolean) ?? 'en';
}
