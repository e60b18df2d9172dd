import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fileName } from './file-name.ts';

it.each([
  ['Вариант 15', 'Вариант 15.pdf'],
  ['../a\\b\r\n"c"', 'a b c.pdf'],
  ['...', 'report.pdf'],
  ['CON', 'CON_.pdf'],
])('names %j as %j', (title, name) => expect(fileName(title, 'pdf')).toBe(name));

it('makes a short, visible name without a path of any title', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 200, size: 'max' }), (title) => {
      const name = fileName(title, 'docx');
      expect(name).toMatch(/^[^./\\\p{C}][^/\\\p{C}]*\.docx$/u);
      expect(Buffer.byteLength(name)).toBeLessThan(256);
    }),
    { seed: 1 },
  );
});
