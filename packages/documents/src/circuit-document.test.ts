import { elaborate, pinsOf, Simulation } from '@sintez/core/diagram';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { circuitDocument as kind, circuitSnapshot } from './circuit-document.ts';
import { circuitEdits as edits } from './circuit-edits.ts';
import { moveNodes } from './nodes.ts';
import { editAtRandom, replicasOf, sync } from './testing/replicas.ts';

const AND = { kind: 'gate', type: 'and', inputs: 2, width: 1, label: '' };
const INPUT = { kind: 'input', width: 1, paraphase: true, label: 'a' };
const SPECS = [
  AND,
  INPUT,
  { ...AND, type: 'nor', inputs: 3 },
  { kind: 'output', width: 1, label: 'y' },
  { kind: 'clock', label: '' },
  { kind: 'flip-flop', type: 'jk', initial: 0, direct: true, label: '' },
  { kind: 'splitter', widths: [1, 2], label: '' },
  { kind: 'counter', width: 3, label: '' },
  { kind: 'subcircuit', document: 'self', label: '' },
];
const wire = (from, to, pin = 'in0') => ({ from: { part: from, pin: 'out' }, to: { part: to, pin } });

function twoPeople() {
  const parts = [INPUT, INPUT, AND].map((spec, at) => ({ ...spec, id: 'abg'[at], x: 0, y: 50 * at }));
  return replicasOf(kind, circuitSnapshot({ parts, wires: [], tests: [] }), 2);
}

describe('edits made at once', () => {
  it('leave one driver on an input', () => {
    const [one, other] = twoPeople();
    one.edit((doc) => edits.connect(doc, wire('a', 'g')));
    other.edit((doc) => edits.connect(doc, wire('b', 'g')));
    sync(one, other);
    expect(kind.snapshot(one.doc).wires).toHaveLength(1);
    expect(kind.snapshot(one.doc)).toEqual(kind.snapshot(other.doc));
  });

  it('hide a wire to a removed gate, and show it when the removal is undone', () => {
    const [one, other] = twoPeople();
    one.edit((doc) => edits.removeParts(doc, ['g']));
    other.edit((doc) => edits.connect(doc, wire('a', 'g')));
    sync(one, other);
    expect(kind.snapshot(other.doc).wires).toEqual([]);
    one.undo.undo();
    sync(one, other);
    expect(kind.snapshot(other.doc).wires).toEqual([wire('a', 'g')]);
  });

  it('keep both a move and a change of one part', () => {
    const [one, other] = twoPeople();
    one.edit((doc) => moveNodes(doc, [['g', { x: 70, y: 90 }]]));
    other.edit((doc) => edits.changePart(doc, 'g', { ...AND, inputs: 5 }));
    sync(one, other);
    expect(kind.snapshot(one.doc).parts[2]).toMatchObject({ inputs: 5, x: 70, y: 90 });
  });
});

it('opens whatever a client has written', () => {
  const [{ doc }] = twoPeople();
  doc.getMap('parts').set('g', { ...AND, inputs: 1e9 });
  doc.getMap('parts').set('no.dots', AND);
  doc.getMap('places').set('a', { x: NaN });
  doc.getMap('wires').set('b.in', new Y.Map());
  doc.getMap('tests').set('t', 'text');
  expect(kind.snapshot(doc)).toMatchObject({ parts: [{ id: 'a', x: 0 }, { id: 'b' }], wires: [], tests: [] });
});

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'three replicas that edit, undo and reconnect end equal and openable (seed %i)',
  (seed) => {
    const snapshots = editAtRandom(kind, seed, (doc, pick) => {
      const diagram = kind.snapshot(doc);
      const library = new Map([['self', { title: 'Self', diagram }]]);
      const [one, other] = [pick(diagram.parts), pick(diagram.parts)];
      const add = () => edits.addPart(doc, pick(SPECS), { x: 0, y: pick([0, 50, 100]) });
      const connect = () => {
        const [from, to] = [pick(pinsOf(one, library).outputs), pick(pinsOf(other, library).inputs)];
        if (from && to)
          edits.connect(doc, { from: { part: one.id, pin: from.id }, to: { part: other.id, pin: to.id } });
      };
      if (!one) return add();
      pick([
        add,
        connect,
        connect,
        connect,
        () => edits.removeParts(doc, [one.id]),
        () => edits.changePart(doc, one.id, pick(SPECS)),
        () => moveNodes(doc, [[one.id, { x: other.y, y: other.x }]]),
        () => edits.paste(doc, { ...diagram, parts: [one] }, { x: 10, y: 10 }),
        () => edits.saveTest(doc, { id: 't', name: one.id, columns: ['a'], rows: [['1']] }),
      ])();
    });
    const [diagram] = snapshots;
    expect(snapshots).toEqual([diagram, diagram, diagram]);
    expect(diagram.wires.length).toBeGreaterThan(0);
    expect(kind.parse(JSON.parse(JSON.stringify(diagram)))).toEqual(diagram);
    const logic = elaborate(diagram, new Map([['self', { title: 'Self', diagram }]]), 'self');
    const ids = diagram.parts.map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(logic.diagnostics.flatMap(({ parts }) => parts ?? [])));
    expect(() => new Simulation(logic)).not.toThrow();
  },
);
