import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { widthOf } from '../svg/typeset.ts';
import { CLOCK } from './columns.ts';
import { layOutSchematic } from './layout.ts';
import { randomNetlist } from './testing/random-netlist.ts';

const meet = ([a, b], [c, d]) => a[0] <= d[0] && c[0] <= b[0] && a[1] <= d[1] && c[1] <= b[1];
const holds = (segment, point) => meet(segment, [point, point]);
const isLevel = ([from, to]) => from[1] === to[1];
const segmentsOf = ({ nets }) => [...nets.values()].flatMap((net) => net.segments);
const pairs = (items) => items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b]));
const touch = (a, b) => meet(a, b) && (a.some((end) => holds(b, end)) || b.some((end) => holds(a, end)));
const meeting = ([a], [b]) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
const boxesOf = ({ parts }) =>
  parts
    .filter(({ part }) => part.kind !== 'output')
    .map(({ left, top, right, bottom }) => [
      [left + 1, top - 4],
      [right - 1, bottom + 4],
    ]);

/** Reads the drawing as a person would, blind to which net a wire was drawn for. */
function traceDrivers(layout) {
  const segments = segmentsOf(layout);
  const parents = new Map();
  const root = (segment) => (parents.has(segment) ? root(parents.get(segment)) : segment);
  const dots = new Set([...layout.nets.values()].flatMap(({ junctions }) => junctions.map(String)));
  segments.forEach((a, at) => {
    for (const b of segments.slice(at + 1)) {
      const joined = meet(a, b) && (touch(a, b) || dots.has(String(meeting(a, b))));
      if (joined && root(a) !== root(b)) parents.set(root(a), root(b));
    }
  });
  const wireAt = (point) => root(segments.find((segment) => holds(segment, point)));
  const drivers = new Map();
  const drive = (signal, wire) => drivers.set(wire, [...(drivers.get(wire) ?? []), signal]);
  const isState = new Set();
  for (const { part, outputs } of layout.parts) {
    if (part.kind === 'gate') drive(part.gate.id, wireAt(outputs[0]));
    if (part.kind !== 'flip-flop') continue;
    [part.flipFlop.id, `!${part.flipFlop.id}`].forEach((signal, at) => {
      isState.add(signal);
      drive(signal, wireAt(outputs[at]));
    });
  }
  for (const [signal, x] of layout.rails) {
    if (!isState.has(signal))
      drive(signal, root(segments.find(([from, to]) => from[0] === x && to[0] === x)));
  }
  return (point) => drivers.get(wireAt(point));
}

function forRandomCircuits(check) {
  const sizes = [fc.nat(), fc.nat(30), fc.constantFrom(0, 0, 1, 3)];
  const property = fc.property(...sizes, (seed, gates, flipFlops) => {
    const netlist = randomNetlist(seed, gates, flipFlops);
    const noted = seed % 2 ? [...netlist.inputs, ...netlist.gates.map(({ id }) => id)] : [];
    const values = Object.fromEntries(noted.map((signal) => [signal, '0110']));
    check(layOutSchematic(netlist, { values, labels: { g0: 'φ1', g3: 'carry' } }), netlist);
  });
  fc.assert(property, { seed: 2743, numRuns: 80 });
}

function expectConnections(layout, netlist) {
  const driversAt = traceDrivers(layout);
  expect(layout.parts).toHaveLength(netlist.gates.length + netlist.flipFlops.length + netlist.outputs.length);
  for (const { part, inputs } of layout.parts) {
    const drawn = inputs.flatMap(driversAt);
    if (part.kind === 'gate') expect(drawn.sort()).toEqual(part.gate.inputs.toSorted());
    else if (part.kind === 'flip-flop') expect(drawn).toEqual(part.flipFlop.inputs.toSpliced(1, 0, CLOCK));
    else expect(drawn).toEqual([netlist.outputs.find(({ name }) => name === part.name).signal]);
  }
}

describe('a schematic', () => {
  it('connects exactly what the netlist connects', () => forRandomCircuits(expectConnections));

  it('does so at 300 gates', () => {
    const netlist = randomNetlist(7, 300, 4);
    expectConnections(layOutSchematic(netlist), netlist);
  });

  it('has right-angled wires on the sheet, and keeps parallel nets apart', () => {
    forRandomCircuits((layout) => {
      const sheet = [
        [0, 0],
        [layout.width, layout.height],
      ];
      const wires = [...layout.nets].flatMap(([signal, net]) =>
        net.segments.map((line) => ({ signal, line })),
      );
      expect(wires.filter(({ line: [a, b] }) => (a[0] === b[0]) === (a[1] === b[1]))).toEqual([]);
      expect(wires.filter(({ line }) => !line.every((end) => holds(sheet, end)))).toEqual([]);
      const near = ([a, b], other) =>
        meet(
          [
            [a[0] - 8, a[1] - 8],
            [b[0] + 8, b[1] + 8],
          ],
          other,
        );
      const crowded = pairs(wires).filter(
        ([a, b]) => a.signal !== b.signal && isLevel(a.line) === isLevel(b.line) && near(a.line, b.line),
      );
      expect(crowded).toEqual([]);
    });
  });

  it('has no wire, text or other part on a part, and no wire through text', () => {
    forRandomCircuits((layout) => {
      const texts = layout.captions.map(({ notation, x, y, size, anchor }) => {
        const width = widthOf(notation, size);
        const left = anchor ? x - width / 2 : x;
        return [
          [left, y - 0.7 * size],
          [left + width - 0.1, y],
        ];
      });
      const boxes = [...boxesOf(layout), ...texts];
      expect(pairs(boxes).filter(([a, b]) => meet(a, b))).toEqual([]);
      expect(segmentsOf(layout).filter((wire) => boxes.some((box) => meet(box, wire)))).toEqual([]);
    });
  });

  it('has a dot wherever a wire forks, and nowhere else', () => {
    const steps = [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ];
    forRandomCircuits(({ nets }) => {
      for (const { segments, junctions } of nets.values()) {
        const forks = ([x, y]) =>
          steps.filter(([dx, dy]) => segments.some((s) => holds(s, [x + dx, y + dy]))).length > 2;
        expect(junctions.map(String)).toEqual(
          expect.arrayContaining(segments.flat().filter(forks).map(String)),
        );
        expect(junctions.filter(forks)).toEqual(junctions);
      }
    });
  });

  it('draws a formula with no crossings past the rails, and narrow enough for A4', () => {
    const gate = (id, type, ...inputs) => ({ id, type, inputs });
    const layout = layOutSchematic({
      inputs: ['a', 'b', 'c', 'd'],
      gates: [
        gate('p', 'or', 'a', '!c'),
        gate('q', 'or', 'b', 'c', 'd'),
        gate('r', 'and', '!a', 'q'),
        gate('s', 'and', '!b', 'p', '!d'),
        gate('t', 'and', 'a', 'b'),
        gate('u', 'or', 's', 'd', 't', 'r'),
      ],
      outputs: [{ name: 'f', signal: 'u' }],
      flipFlops: [],
    });
    const lastRail = Math.max(...layout.rails.values());
    const wires = segmentsOf(layout).filter(([, to]) => to[0] > lastRail);
    expect(pairs(wires).filter(([a, b]) => meet(a, b) && !touch(a, b))).toEqual([]);
    expect(wires.filter((wire) => !isLevel(wire)).length).toBeLessThanOrEqual(6);
    expect(layout.width).toBeLessThan(480);
  });
});
