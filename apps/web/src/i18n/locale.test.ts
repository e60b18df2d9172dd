import { expect, test } from 'vitest';
import { chooseLocale } from './locale.ts';

test.each([
  [undefined, 'ru-RU,ru;q=0.9,en;q=0.8', 'ru'],
  [undefined, 'kk-KZ, RU;q=0.8, en;q=0.5', 'ru'],
  [undefined, 'de', 'en'],
  [undefined, null, 'en'],
  ['en', 'ru', 'en'],
  ['xx', 'ru', 'ru'],
])('the choice %s and the languages %s give %s', (chosen, languages, locale) => {
  expect(chooseLocale(chosen, languages)).toBe(locale);
});
