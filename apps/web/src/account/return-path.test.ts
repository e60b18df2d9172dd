import { expect, test } from 'vitest';
import { returnPath } from './return-path.ts';

test('returns to a page of this site', () => {
  expect(returnPath('/invite/abc?x=1#maps')).toBe('/invite/abc?x=1#maps');
});

test.each([
  null,
  '',
  'https://other.invalid',
  '//other.invalid',
  '/\\other.invalid',
  '/.//other.invalid',
  'javascript:0',
  'http://',
  '/sign-in',
])('goes home in place of %s', (next) => expect(returnPath(next)).toBe('/'));
