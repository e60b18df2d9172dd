import { InputError, plainText } from '@sintez/core/derivation';
import { checkChart, MAX_VERTICES } from '@sintez/core/gsa';
import { readSketch } from '@sintez/core/sketch';
import { describe, expect, test } from 'vitest';
import { changesBetween } from './changes/index.ts';
import { automatonEdits, documentKinds, gsaEdits, moveNodes } from './index.ts';
import { editAtRandom, replicasOf, sync } from './testing/replicas.ts';

const { AUTOMATON, GSA } = documentKinds;
const AT = { x: 0, y: 0 };
const SEEDS = [1, 2, 3, 4, 5, 6];

/** Two people who both have what `draw` makes. */
function pair(kind, draw) {
  const [one, other] = replicasOf(kind, undefined, 2);
  const ids = one.edit(draw);
  sync(one, other);
  return { one, other, ids, seen: () => (sync(one, other), kind.snapshot(one.doc)) };
}

const told = (before, after, locale) =>
  changesBetween(before, after).items.map(({ message }) => plainText(message, locale));

function expectAgreement(kind, [first, ...others]) {
  for (const other of others) expect(other).toEqual(first);
  expect(kind.parse(JSON.parse(JSON.stringify(first)))).toEqual(first);
  expect(kind.snapshot(replicasOf(kind, first, 1)[0].doc)).toEqual(first);
}

describe('an automaton', () => {
  const twoStates = () => pair(AUTOMATON, (doc) => [0, 1].map(() => automatonEdits.addState(doc, {}, AT)));

  test('two people who fill one cell leave one arc, and keep both their settings', () => {
    const { one, other, ids, seen } = twoStates();
    [one, other].forEach(({ edit }, at) =>
      edit((doc) => automatonEdits.setCell(doc, ids[0], 'z1', { to: ids[at] })),
    );
    one.edit((doc) => automatonEdits.changeSettings(doc, { model: 'moore' }));
    other.edit((doc) => automatonEdits.setInitial(doc, ids[1]));
    expect(seen().arcs).toHaveLength(1);
    expect(seen().settings).toMatchObject({ model: 'moore', initial: ids[1] });
  });

  test('an arc to a removed state is unseen, and returns on undo', () => {
    const { one, other, ids, seen } = twoStates();
    one.edit((doc) => automatonEdits.remove(doc, [ids[0]]));
    other.edit((doc) => automatonEdits.addArc(doc, { from: ids[1], to: ids[0] }));
    expect(seen()).toMatchObject({ arcs: [], settings: { initial: null } });
    one.undo.undo();
    expect(seen()).toMatchObject({ arcs: [{ to: ids[0] }], settings: { initial: ids[0] } });
  });

  test('a paste renames, changes are told, and a limit changes nothing', () => {
    const { one, ids, seen } = twoStates();
    const before = seen();
    one.edit((doc) => {
      automatonEdits.paste(doc, before, AT);
      automatonEdits.addArc(doc, { from: ids[0], to: ids[1], condition: 'z1', output: 'w1' });
      automatonEdits.setInitial(doc, ids[1]);
      moveNodes(doc, [[ids[0], { x: 9, y: 9 }]]);
    });
    expect(() => automatonEdits.changeState(one.doc, ids[0], { name: 'a'.repeat(65) })).toThrow(InputError);
    expect(told(before, seen(), 'en')).toEqual([
      'State added: a3',
      'State added: a4',
      'Arc added: a1 → a2 on z1/w1',
      'Initial state: a1 → a2',
      'State moved: a1',
    ]);
  });

  test.each(SEEDS)('three replicas agree, seed %i', (seed) => {
    const snapshots = editAtRandom(AUTOMATON, seed, (doc, pick) => {
      const { states, arcs } = AUTOMATON.snapshot(doc);
      if (states.length < 2) return void automatonEdits.addState(doc, {}, AT);
      const [from, to, letter] = [pick(states).id, pick(states).id, pick(['z1', 'z2'])];
      pick([
        () => automatonEdits.addState(doc, {}, AT),
        () => automatonEdits.changeState(doc, from, { mark: letter }),
        () => automatonEdits.addArc(doc, { from, to, condition: 'z1, z2' }),
        () => automatonEdits.setCell(doc, from, letter, { to }),
        () => automatonEdits.remove(doc, [pick([...states, ...arcs]).id]),
        () => automatonEdits.setInitial(doc, from),
        () => automatonEdits.paste(doc, { states: states.slice(0, 2), arcs }, AT),
      ])();
    });
    expectAgreement(AUTOMATON, snapshots);
    expect(readSketch(snapshots[0]).diagnostics.map(({ message }) => message.key)).not.toContain(
      'sketch.looseArc',
    );
  });
});

describe('a GSA', () => {
  const SPECS = [
    { kind: 'start' },
    { kind: 'condition', condition: 'x1' },
    { kind: 'operator', operations: ['y1'] },
    { kind: 'end' },
  ];
  const fourVertices = () => pair(GSA, (doc) => SPECS.map((spec) => gsaEdits.addVertex(doc, spec, AT)));

  test('two people who wire one exit leave one arc, and a new label keeps it', () => {
    const { one, other, ids, seen } = fourVertices();
    [one, other].forEach(({ edit }, at) => edit((doc) => gsaEdits.connect(doc, ids[1], 'one', ids[2 + at])));
    one.edit((doc) => gsaEdits.changeVertex(doc, ids[1], { kind: 'condition', condition: 'x2' }));
    expect(seen().vertices[1]).toEqual({
      ...AT,
      id: ids[1],
      kind: 'condition',
      condition: 'x2',
      one: ids[3],
    });
    expect(seen().vertices[1]).toBe(seen().vertices[1]);
  });

  test('an arc to a removed vertex is unseen, and returns on undo', () => {
    const { one, other, ids, seen } = fourVertices();
    const before = seen();
    one.edit((doc) => gsaEdits.removeVertices(doc, [ids[3]]));
    other.edit((doc) => gsaEdits.connect(doc, ids[1], 'zero', ids[3]));
    other.edit((doc) => gsaEdits.setShift(doc, '__proto__', ['x1']));
    expect(seen().vertices[1].zero).toBeUndefined();
    one.undo.undo();
    expect(told(before, seen(), 'ru')).toEqual([
      'Добавлена дуга: x1 → Конец при 0',
      'Добавлен сдвиг: __proto__: {x1}',
    ]);
  });

  test('a paste past the limit changes nothing', () => {
    const { one, seen } = fourVertices();
    const vertices = Array.from({ length: MAX_VERTICES }, (_, at) => ({ ...AT, kind: 'end', id: `v${at}` }));
    expect(() => gsaEdits.paste(one.doc, { vertices }, AT)).toThrow(InputError);
    expect(seen().vertices).toHaveLength(4);
  });

  test.each(SEEDS)('three replicas agree, seed %i', (seed) => {
    const snapshots = editAtRandom(GSA, seed, (doc, pick) => {
      const { vertices } = GSA.snapshot(doc);
      if (vertices.length < 2) return void gsaEdits.addVertex(doc, pick(SPECS), AT);
      const [from, to, exit] = [pick(vertices).id, pick(vertices).id, pick(['next', 'one', 'zero'])];
      pick([
        () => gsaEdits.addVertex(doc, pick(SPECS), AT),
        () => gsaEdits.changeVertex(doc, from, pick(SPECS)),
        () => gsaEdits.connect(doc, from, exit, to),
        () => gsaEdits.disconnect(doc, from, exit),
        () => gsaEdits.removeVertices(doc, [from]),
        () => gsaEdits.setShift(doc, pick(['y1', 'y2']), [pick(['x1', 'x2'])]),
        () => gsaEdits.paste(doc, { vertices: vertices.slice(0, 2) }, AT),
      ])();
    });
    expectAgreement(GSA, snapshots);
    expect(() => checkChart(snapshots[0])).not.toThrow();
  });
});
