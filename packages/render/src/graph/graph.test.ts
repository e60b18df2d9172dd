import { describe, expect, it } from 'vitest';
import { randomMachine, tabled } from '../../../core/src/automata/testing/machines.ts';
import { shapesOf } from '../report/figures/shapes.ts';
import { distance, pointOn, pointsOn } from './curves.ts';
import { drawGraph, graphOf } from './draw-graph.ts';
import { geometryOf } from './geometry.ts';
import { placeStates } from './place.ts';

const overlap = (a, b, slack = 3) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > slack &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > slack;

const pair = tabled({ next: [[2, 1, 3]], outputs: [[1, 2, 1]] });

describe('the graph of an automaton', () => {
  it.each([4, 6, 9, 12, 15])('of %i states keeps arcs off states, and labels off each other', (states) => {
    const graph = graphOf({ machine: randomMachine(states, { states, inputs: 2, outputs: 2 }) });
    const centres = placeStates(graph);
    const { arcs, radius } = geometryOf(graph, centres);
    for (const [at, { curve, label }] of arcs.entries()) {
      const gaps = pointsOn(curve, 5).flatMap((point) => centres.map((centre) => distance(point, centre)));
      expect(Math.min(...gaps)).toBeGreaterThan(radius - 0.5);
      expect(arcs.slice(at + 1).filter((other) => overlap(label, other.label))).toEqual([]);
    }
  });

  it('parts arcs that run both ways, and bends them round a state in their way', () => {
    const centres = [
      [0, 0],
      [300, 0],
      [150, 0],
    ];
    const { arcs, radius } = geometryOf(graphOf({ machine: pair }), centres);
    const [there, back] = arcs.map(({ curve }) => pointOn(curve, 0.5));
    expect(distance(there, back)).toBeGreaterThan(15);
    for (const middle of [there, back]) expect(distance(middle, centres[2])).toBeGreaterThan(radius + 4);
  });

  it('is always the same, and reaches a report with its names as text', () => {
    const machine = { ...pair, states: pair.states.with(0, { name: '<b>&', mark: '' }) };
    const figure = drawGraph({ machine, codes: ['00', '01', '10'] });
    expect(drawGraph({ machine, codes: ['00', '01', '10'] })).toEqual(figure);
    expect(shapesOf(figure).map(({ text }) => text)).toEqual(
      expect.arrayContaining(['<b>&', '01', 'z', 'w']),
    );
  });

  it('thickens a marked state, and a marked arc in both directions', () => {
    const shapes = shapesOf(drawGraph({ machine: pair, marked: { states: [2], arcs: [[0, 1]] } }));
    expect(shapes.filter(({ style }) => style['stroke-width'] >= 3)).toHaveLength(3);
  });
});
