import { expect, test } from 'vitest';
import { readSettings } from './config.ts';

test('unset and empty variables take their defaults', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: ' ' })).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    databaseUrl: undefined,
    trustProxy: 0,
  });
});

test('the public address is reduced to its origin', () => {
  expect(readSettings({ SINTEZ_URL: 'https://Sintez.example.test:443/' }).publicUrl).toBe(
    'https://sintez.example.test',
  );
});

test.each([
  ['PORT', 'eighty'],
  ['PORT', '70000'],
  ['DATABASE_URL', 'mysql://user:hunter2@localhost/db'],
  ['SINTEZ_URL', 'sintez.example.test'],
  ['SINTEZ_URL', 'https://example.test/sintez'],
  ['SINTEZ_SECRET', 'hunter2'],
  ['SINTEZ_PROXIES', '-1'],
  ['SINTEZ_LOG', 'loud'],
])('%s=%s is refused by name, without repeating the value', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(`The setting ${name} cannot be used`);
  expect(() => readSettings({ [name]: value })).not.toThrow('hunter2');
});
