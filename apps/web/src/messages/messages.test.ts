import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { messages } from './index.ts';

const flatten = (tree, prefix = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );

const namesIn = (elements) =>
  elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type && value ? [value] : []),
    ...namesIn([...children, ...Object.values(options).flatMap((option) => option.value)]),
  ]);

const argumentsByKey = (locale) =>
  Object.fromEntries(
    flatten(messages[locale]).map(([key, text]) => [
      key,
      new Set(namesIn(new IntlMessageFormat(text, locale).getAst())),
    ]),
  );

test('Russian and English have the same keys, with the same arguments', () => {
  expect(argumentsByKey('ru')).toEqual(argumentsByKey('en'));
});
