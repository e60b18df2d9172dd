import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { documentKinds, sourceOf } from './index.ts';
import { parseSnapshot } from './kind.ts';

const kind = documentKinds.FUNCTION;

function seeded(content) {
  const doc = new Y.Doc();
  kind.seed(doc, content);
  return doc;
}

it('starts empty, or from a source with plain line ends', () => {
  expect(kind.snapshot(seeded())).toEqual({ kind: 'FUNCTION', version: 1, source: '' });
  const snapshot = kind.snapshot(seeded({ source: 'f = x1\r\ng = ¬f' }));
  expect(snapshot.source).toBe('f = x1\ng = ¬f');
  expect(kind.read(kind.parse(JSON.parse(JSON.stringify(snapshot)))).outputs[1].table).toBe('10');
});

it('refuses damaged snapshots and those of a later release', () => {
  expect(() => kind.parse(null)).toThrow('not a saved document');
  expect(() => kind.parse({ kind: 'FUNCTION', version: 1, source: 5 })).toThrow('“source”');
  expect(() => kind.parse({ kind: 'FUNCTION', version: 2, source: '' })).toThrow('later release');
});

it('runs only the migrations that a snapshot lacks', () => {
  const migrations = ['a', 'b'].map((step) => (snapshot) => ({ steps: snapshot.steps + step }));
  const schema = z.object({ version: z.number(), steps: z.string() });
  expect(parseSnapshot({ version: 2, steps: '' }, schema, migrations)).toEqual({ version: 3, steps: 'b' });
});

it('restores any text, without splitting a surrogate pair', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '𝑥', '𝑦', '😥', '\n') });
  const restores = (before, source) => {
    const doc = seeded({ source: before });
    kind.restore(doc, { kind: 'FUNCTION', version: 1, source });
    return sourceOf(doc).toString() === source;
  };
  fc.assert(fc.property(texts, texts, restores), { seed: 9, numRuns: 500 });
});
