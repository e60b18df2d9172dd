import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { checkUpdate } from './read-message.ts';

function history() {
  const doc = new Y.Doc();
  doc.clientID = 1;
  doc.getText('source').insert(0, 'f = x1 ∨ x2');
  doc.getMap('parts').set('g1', { type: 'and' });
  const base = Y.encodeStateAsUpdate(doc);
  const before = Y.encodeStateVector(doc);
  doc.getText('source').insert(4, '¬');
  doc.clientID = 2;
  doc.getText('source').delete(1, 2);
  doc.getText('source').insert(6, 'x3');
  doc.getText('source').insert(7, '4');
  doc.getMap('parts').set('g1', { type: 'or' });
  return { base, update: Y.encodeStateAsUpdate(doc, before) };
}

const { base, update } = history();

test('a real update passes, and an empty one is known as such', () => {
  expect(checkUpdate(update).replicas.sort()).toEqual([1, 2]);
  expect(checkUpdate(Y.encodeStateAsUpdate(new Y.Doc()))).toBeUndefined();
});

test('a damaged update is refused, or else leaves a document that can be read, stored and loaded', () => {
  const damage = fc.array(fc.tuple(fc.nat(update.length - 1), fc.oneof(fc.nat(12), fc.nat(255))), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(damage, (changes) => {
    const damaged = update.slice();
    for (const [at, byte] of changes) damaged[at] = byte;
    try {
      checkUpdate(damaged);
    } catch {
      return;
    }
    const [doc, loaded] = [new Y.Doc(), new Y.Doc()];
    for (const each of [base, damaged]) Y.applyUpdate(doc, each);
    Y.applyUpdate(loaded, Y.encodeStateAsUpdate(doc));
    expect(loaded.getText('source').toString()).toBeTypeOf('string');
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
});
