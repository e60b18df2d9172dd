import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';

const modules = import.meta.glob('../{packages/*,apps/cli,apps/library,apps/server}/src/**/*messages.ts', {
  eager: true,
});
const messages = Object.values(modules)
  .flatMap((exported) => Object.values(exported))
  .filter((value) => typeof value === 'object')
  .flatMap((builders) =>
    Object.values(builders)
      .filter((build) => typeof build === 'function')
      .map((build) => build()),
  );

const TAG = 8;

function placeholders(elements) {
  return elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type && type !== TAG && value ? [value] : []),
    ...placeholders([...children, ...Object.values(options).flatMap((option) => option.value)]),
  ]);
}

const namesIn = (template, locale) =>
  [...new Set(placeholders(new IntlMessageFormat(template, locale).getAst()))].sort();

it('has every message in both languages, over the same values', () => {
  expect(messages.length).toBeGreaterThan(100);
  for (const { key, templates } of messages)
    expect(namesIn(templates.ru, 'ru'), key).toEqual(namesIn(templates.en, 'en'));
});

it('gives every message a key of its own', () => {
  const keys = messages.map(({ key }) => key);
  expect(keys.filter((key, place) => keys.indexOf(key) !== place)).toEqual([]);
});
