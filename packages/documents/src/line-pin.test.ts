import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as Y from 'yjs';
import { lineFinder, pinLine } from './line-pin.ts';
import { sourceOf } from './source.ts';

function textOf(source) {
  const text = sourceOf(new Y.Doc());
  text.insert(0, source);
  return text;
}

function copyOf(text) {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, Y.encodeStateAsUpdate(text.doc));
  return sourceOf(doc);
}

it('pins no line that is blank or absent', () => {
  for (const number of [-1, 0, 2, 4]) expect(pinLine(textOf('a\n \nb'), number)).toBeUndefined();
});

it('finds a line again after undo, on every replica, unless it has a twin', () => {
  const text = textOf('a\n  f = 𝑥\nb');
  const pin = pinLine(text, 2);
  const history = new Y.UndoManager(text);
  text.delete(2, 9);
  expect(lineFinder(text)(pin)).toBeUndefined();
  history.undo();
  expect([text, copyOf(text)].map((replica) => lineFinder(replica)(pin))).toEqual([2, 2]);
  text.insert(0, 'f = 𝑥\n');
  expect(lineFinder(text)(pin)).toBeUndefined();
});

it('stays with what is left of its line through any edits', () => {
  const edit = fc.record({ at: fc.nat(), cut: fc.nat(3), typed: fc.constantFrom('', '\n', ' ', '\n\n') });
  const follows = (edits) => {
    const text = textOf('aaa\nbbb\nXXXX\nccc');
    const pin = pinLine(text, 3);
    for (const { at, cut, typed } of edits) {
      const index = at % (text.length + 1);
      text.delete(index, Math.min(cut, text.length - index));
      text.insert(index, typed);
    }
    const lines = text.toString().split('\n');
    expect(lineFinder(copyOf(text))(pin) ?? 0).toBe(lines.findIndex((line) => line.includes('X')) + 1);
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 15 }), follows), { seed: 4, numRuns: 200 });
});
