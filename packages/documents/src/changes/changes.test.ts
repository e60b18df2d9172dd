import { plainText } from '@sintez/core/derivation';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as Y from 'yjs';
import { circuitSnapshot, functionSnapshot } from '../index.ts';
import { changesBetween } from './index.ts';
import { replaceLines } from './replace-lines.ts';

const linesBetween = (a, b) => changesBetween(functionSnapshot(a), functionSnapshot(b)).lines;
const text = fc.array(fc.constantFrom('a\n', 'b\n', '\n', '𝑥 ∨ y\n')).map((lines) => lines.join(''));

it('gives lines from which both texts follow, and edits one text into the other', () => {
  const holds = (before, after) => {
    const lines = linesBetween(before, after);
    const side = (name) =>
      lines
        .filter((line) => line[name])
        .map((line) => `${line.text}\n`)
        .join('');
    expect([side('before'), side('after')]).toEqual([before, after]);
    const shared = new Y.Doc().getText();
    shared.insert(0, before);
    replaceLines(shared, `${after}end`);
    expect(shared.toString()).toBe(`${after}end`);
  };
  fc.assert(fc.property(text, text, holds), { seed: 1 });
});

it('gives only the surroundings of a change in a long text', () => {
  const long = Array.from({ length: 300 }, (_, at) => `line ${at + 1}`).join('\n');
  const lines = linesBetween(long, long.replace('line 150\n', ''));
  expect(lines.map(({ before }) => before)).toEqual([147, 148, 149, 150, 151, 152, 153]);
});

it('tells what happened to parts, wires and tests', () => {
  const part = (id, spec) => ({ id, x: 0, y: 0, label: id, width: 1, ...spec });
  const input = (id) => part(id, { kind: 'input', paraphase: true });
  const wire = (from, pin, to) => ({ from: { part: from, pin }, to: { part: 'g', pin: to } });
  const gate = part('g', { kind: 'gate', type: 'and', inputs: 2, label: '' });
  const test = { id: 't', name: 'T', columns: ['a'], rows: [['0']] };
  const before = circuitSnapshot({
    parts: [input('a'), input('b'), gate],
    wires: [wire('a', 'out', 'in0'), wire('b', 'out', 'in1')],
    tests: [test],
  });
  const after = circuitSnapshot({
    parts: [{ ...input('a'), y: 20 }, input('c'), { ...gate, type: 'or', inputs: 3 }],
    wires: [wire('a', 'inverse', 'in0'), wire('c', 'out', 'in2')],
    tests: [{ ...test, rows: [['1']] }],
  });
  const told = (locale) =>
    changesBetween(before, after).items.map(({ message }) => plainText(message, locale));
  expect(told('en')).toEqual([
    'Added: Input “c”',
    'AND is now OR',
    'OR: inputs 2 → 3',
    'Removed: Input “b”',
    'Rewired: Input “a”, inverse → OR, pin 1 (before, from Input “a”)',
    'Wire added: Input “c” → OR, pin 3',
    'Wire removed: Input “b” → AND, pin 2',
    'Test “T”: the vectors changed',
    'Moved: Input “a”',
  ]);
  expect(told('ru')).toContain('ИЛИ: число входов 2 → 3');
  expect(changesBetween(after, after).items).toEqual([]);
});
