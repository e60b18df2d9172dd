import { plainText } from '@sintez/core/derivation';
import { readLsa } from '@sintez/core/gsa';
import { expect, it } from 'vitest';
import { twelveStates } from '../../examples/machines.ts';
import { variantById } from '../../variants/banks.ts';
import { assembleWorkReport, deriveDefence, solveTask, taskOf } from '../index.ts';

const { title, statement, lines } = variantById('itmo-1/15');
const library = new Map();
const taskFor = (source, template) =>
  taskOf({ origin: 'own', title, statement, subject: { kind: 'function', source } }, template);
const textsOf = ({ blocks }, locale = 'en') =>
  blocks.flatMap(({ message }) => (message ? plainText(message, locale) : []));

it('asks about the student’s own circuit, wrong as it is', () => {
  const task = taskFor('f = x1 x2 x3 ∨ x4', 'specification');
  const answers = { circuit: { text: 'f = x1 ¬x2 x3 ∨ x4', fields: {} } };
  for (let seed = 0; seed < 8; seed++) {
    const [questions, given] = deriveDefence({ task, answers, library }, seed).sections.map((own) =>
      textsOf(own),
    );
    const [x1, x2, x3, x4] = [.../[01]{4}/.exec(questions[0])[0]].map(Number);
    const inner = x1 & (1 - x2) & x3;
    expect(given).toEqual([
      `1) e1 = ${inner}, f = ${inner | x4}.`,
      '2) x1 → e1 → f; the delay is 2τ.',
      expect.stringMatching(questions[2].includes('at 0') ? /^3\) Only 1010/ : /^3\) Any of 7 vectors/),
      '4) 2.',
      '5) x2.',
    ]);
  }
  expect(deriveDefence({ task, answers: {}, library }, 1)).toBeNull();
});

it('asks about an automaton and a GSA in both languages', () => {
  const answersOf = (subject, locale) =>
    textsOf(deriveDefence({ task: { subject, steps: [] }, answers: {}, library }, 1).sections[1], locale);
  expect(answersOf({ kind: 'automaton', machine: twelveStates() }, 'ru')[1]).toBe('2) 5, 3.');
  expect(answersOf({ kind: 'gsa', chart: readLsa('Yн y1 x1↑1 y2 ↓1 y3 Yк') }, 'en')).toEqual([
    expect.stringMatching(/^1\) 3 at the entrances after operators, and 4 on/),
    '2) y1.',
  ]);
});

it('reports the student’s own answers, and nothing that they did not write', () => {
  const task = taskFor(lines.join('\n'), 'part-1');
  const kindsOf = (answers) =>
    Object.fromEntries(
      assembleWorkReport({ task, answers, library }, {}, 'en').derivation.sections.map(({ id, blocks }) => [
        id,
        [...new Set(blocks.map(({ kind }) => kind))].join(),
      ]),
    );
  expect(kindsOf(solveTask(task))).toMatchObject({
    table: 'table',
    'map-dnf': 'map',
    'minimal-cnf': 'formula',
    'circuit-boolean': 'formula,circuit,message',
  });
  expect(new Set(Object.values(kindsOf({})))).toEqual(new Set(['message']));

  const answers = {
    'map-dnf': { text: '', fields: { '1XXX0': '1', junk: '1' } },
    'minimal-dnf': { text: 'x1 ∨ (', fields: {} },
  };
  const sections = Object.fromEntries(
    assembleWorkReport({ task, answers, library }, {}, 'ru').derivation.sections.map(({ id, blocks }) => [
      id,
      blocks,
    ]),
  );
  expect(sections['map-dnf']).toMatchObject([{ table: '?'.repeat(32), loops: [{ cube: '1XXX0' }] }]);
  expect(sections['minimal-dnf']).toEqual([{ kind: 'formula', formula: { kind: 'text', text: 'x1 ∨ (' } }]);
});
