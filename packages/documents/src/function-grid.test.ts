import { readFunctionText } from '@sintez/core/formats';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as Y from 'yjs';
import { documentKinds, EMPTY_GRID, setRow, sourceOf } from './index.ts';

const textOf = (doc) => sourceOf(doc).toString();
const designOf = (doc) => (textOf(doc) ? readFunctionText(textOf(doc)) : EMPTY_GRID);
const send = (from, to) => Y.applyUpdate(to, Y.encodeStateAsUpdate(from), 'remote');

function replicas(source, count) {
  const docs = Array.from({ length: count }, (_, at) => Object.assign(new Y.Doc(), { clientID: at + 1 }));
  documentKinds.FUNCTION.seed(docs[0], { source });
  for (const doc of docs) send(docs[0], doc);
  return docs;
}

it('keeps one line for a cell, and none once the rules give its value', () => {
  const [doc] = replicas('f = x1x2 # and', 1);
  setRow(doc, designOf(doc), 'f', 1, '1');
  setRow(doc, designOf(doc), 'f', 1, 'd');
  expect(textOf(doc)).toBe('f = x1x2 # and\nf(01) = d\n');
  setRow(doc, designOf(doc), 'f', 1, '0');
  expect(textOf(doc)).toBe('f = x1x2 # and\n');
});

it('keeps both first clicks in an empty text', () => {
  const [first, second] = replicas('', 2);
  setRow(first, undefined, 'f', 1, '1');
  setRow(second, undefined, 'f', 6, 'd');
  send(first, second);
  expect(designOf(second).outputs).toEqual([{ name: 'f', table: '010000d0' }]);
});

it('leaves a teammate’s click readable when an earlier one is undone', () => {
  const [first, second] = replicas('f = x1x2', 2);
  const history = new Y.UndoManager(sourceOf(first));
  setRow(first, designOf(first), 'f', 0, '1');
  send(first, second);
  setRow(second, designOf(second), 'f', 1, 'd');
  send(second, first);
  history.undo();
  expect(designOf(first).outputs[0].table).toBe('0d01');
});

it.each(['', 'f = x1 ∨ x2', 'inputs a b\nf = ∨(1) d(2)\ng = ¬f # last\n', 'g(00) = 1\nf(01) = 1'])(
  'merges any clicks on %j into the same readable table',
  (source) => {
    const click = fc.record({
      by: fc.nat(2),
      output: fc.nat(1),
      row: fc.nat(3),
      value: fc.constantFrom(...'01d'),
      sendTo: fc.nat(8),
    });
    const merges = (clicks) => {
      const docs = replicas(source, 3);
      const start = designOf(docs[0]);
      const allowed = start.outputs.map(({ table }) => [...table].map(() => new Set()));
      for (const { by, output, row, value, sendTo } of clicks) {
        const at = output % start.outputs.length;
        setRow(docs[by], designOf(docs[by]), start.outputs[at].name, row, value);
        expect(designOf(docs[by]).outputs[at].table[row]).toBe(value);
        allowed[at][row].add(value);
        if (docs[sendTo]) send(docs[by], docs[sendTo]);
      }
      for (const from of docs) for (const to of docs) send(from, to);
      expect(new Set(docs.map(textOf)).size).toBe(1);
      const { inputs, outputs } = designOf(docs[0]);
      expect(inputs).toEqual(start.inputs);
      start.outputs.forEach(({ name, table }, at) => {
        expect(outputs[at].name).toBe(name);
        allowed[at].forEach((values, row) =>
          expect(values.size ? values : [table[row]]).toContain(outputs[at].table[row]),
        );
      });
    };
    fc.assert(fc.property(fc.array(click, { maxLength: 20, size: 'max' }), merges), {
      seed: 8,
      numRuns: 100,
    });
  },
);
