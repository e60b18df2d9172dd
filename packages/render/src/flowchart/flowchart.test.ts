import { exitsOf, marksOf } from '@sintez/core/gsa';
import { describe, expect, it } from 'vitest';
import { chartOf, DIVISION } from '../../../core/src/gsa/testing/charts.ts';
import { randomChart } from '../../../core/src/gsa/testing/random-chart.ts';
import { Random } from '../../../core/src/search/random.ts';
import { shapesOf } from '../report/figures/shapes.ts';
import { drawChart, drawFlowchart } from './draw-flowchart.ts';
import { layOutChart } from './lay-out.ts';
import { routeChart } from './route.ts';

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const stretchesOf = ({ points }) =>
  points.slice(1).map(([x, y], at) => {
    const [u, v] = points[at];
    return { x: Math.min(x, u), y: Math.min(y, v), width: Math.abs(x - u), height: Math.abs(y - v) };
  });

const runsAlong = (a, b) =>
  (!a.width && !b.width && a.x === b.x && a.y < b.y + b.height && b.y < a.y + a.height) ||
  (!a.height && !b.height && a.y === b.y && a.x < b.x + b.width && b.x < a.x + a.width);

const pairsOf = (items) => items.flatMap((a, at) => items.slice(0, at).map((b) => [a, b]));

function expectSoundArcs(chart) {
  const { vertices, arcs } = routeChart(chart);
  const byId = new Map(vertices.map((vertex) => [vertex.id, vertex]));
  expect(arcs.map(({ from, exit, to }) => [from, exit, to])).toEqual(
    chart.vertices.flatMap((vertex) => exitsOf(vertex).map((exit) => [vertex.id, ...exit])),
  );
  for (const arc of arcs) {
    const [from, to] = [byId.get(arc.from), byId.get(arc.to)];
    const { at } = from.exits.find(({ exit }) => exit === arc.exit);
    expect(arc.points[0]).toEqual([from.x + at[0], from.y + at[1]]);
    expect(arc.points.at(-1)).toEqual([to.x + to.entrance[0], to.y]);
    expect(arc.points.at(-2)[1]).toBeLessThan(to.y);
    const faulty = stretchesOf(arc).filter(
      (stretch) => (stretch.width && stretch.height) || vertices.some((box) => overlap(stretch, box)),
    );
    expect(faulty).toEqual([]);
  }
  expect(vertices.filter(({ exits }) => new Set(exits.map(({ side }) => side)).size < exits.length)).toEqual(
    [],
  );
  return { vertices, arcs };
}

const textsOf = (figure) => shapesOf(figure).flatMap(({ text }) => text ?? []);

describe('a GSA that is laid out', () => {
  it.each(Array.from({ length: 20 }, (_, seed) => [seed, 4 + 2 * seed]))(
    'keeps vertices and arcs apart (seed %i, %i vertices)',
    (seed, size) => {
      const { vertices, arcs } = expectSoundArcs(layOutChart(randomChart(seed, size)));
      expect(pairsOf(vertices).filter(([a, b]) => overlap(a, b))).toEqual([]);
      const stretches = arcs.flatMap((arc) => stretchesOf(arc).map((own) => ({ ...own, to: arc.to })));
      expect(pairsOf(stretches).filter(([a, b]) => a.to !== b.to && runsAlong(a, b))).toEqual([]);
    },
  );

  it('runs straight down from the start to the end, wherever its vertices were', () => {
    const { vertices } = expectSoundArcs(layOutChart(DIVISION));
    const line = ['start', 'signs', 'clear', 'before', 'after', 'count', 'last', 'end'].map((id) =>
      vertices.find((vertex) => vertex.id === id),
    );
    expect(new Set(line.map(({ x, width }) => x + width / 2)).size).toBe(1);
    expect(line).toEqual(line.toSorted((a, b) => a.y - b.y));
    const moved = {
      ...DIVISION,
      vertices: DIVISION.vertices.map((vertex) => ({ ...vertex, x: 7, y: -vertex.y })),
    };
    expect(layOutChart(moved)).toEqual(layOutChart(DIVISION));
  });

  it('sends an arc round the side where it crosses no branch', () => {
    const { arcs } = routeChart(layOutChart(DIVISION));
    const stretches = arcs.flatMap((arc) => stretchesOf(arc).map((own) => ({ ...own, to: arc.to })));
    expect(pairsOf(stretches).filter(([a, b]) => a.to !== b.to && overlap(a, b))).toEqual([]);
  });

  it('may be unfinished', () => {
    const chart = chartOf({
      lone: { kind: 'condition', condition: '', one: 'gone' },
      idle: { kind: 'operator', operations: [], next: 'idle' },
      end: { kind: 'end' },
      another: { kind: 'end' },
    });
    const { vertices, arcs } = routeChart(layOutChart(chart));
    expect(pairsOf(vertices).filter(([a, b]) => overlap(a, b))).toEqual([]);
    expect(vertices[0].exits.map(({ side }) => side)).toEqual(['bottom', 'right']);
    expect(arcs.map(({ from }) => from)).toEqual(['idle']);
    expect(textsOf(drawFlowchart({ chart: chartOf({}) }, { locale: 'en' }))).toEqual([]);
  });
});

describe('a GSA that is placed by hand', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])('has no arc through a vertex (seed %i)', (seed) => {
    const random = new Random(seed);
    const cells = random.shuffle(Array.from({ length: 36 }, (_, cell) => cell));
    const { vertices, shifts } = randomChart(seed, 25);
    const scattered = vertices.map((vertex, at) => ({
      ...vertex,
      x: 170 * (cells[at] % 6) + 10 * random.below(6),
      y: 100 * Math.floor(cells[at] / 6) + 10 * random.below(5),
    }));
    expectSoundArcs({ vertices: scattered, shifts });
  });
});

describe('the text of a GSA', () => {
  it('stays text', () => {
    const [operation, condition] = ['</text><script>&"', '<b>a & b</b>'];
    const chart = chartOf({
      start: { kind: 'start', next: 'test' },
      test: { kind: 'condition', condition, one: 'act', zero: 'test' },
      act: { kind: 'operator', operations: [operation] },
    });
    const figure = drawChart(layOutChart(chart), { locale: 'ru' });
    expect(textsOf(figure)).toEqual(['Начало', condition, '1', '0', operation]);
  });

  it('is broken into lines without loss', () => {
    const operation = `${'a long operation '.repeat(5)}${'W'.repeat(70)} end`;
    const lines = textsOf(
      drawChart(chartOf({ act: { kind: 'operator', operations: [operation] } }), { locale: 'en' }),
    );
    expect(lines.join('').replaceAll(' ', '')).toBe(operation.replaceAll(' ', ''));
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(32);
  });

  it.each(['mealy', 'moore'])('names each mark of a %s automaton', (model) => {
    const marks = marksOf(DIVISION, { model, nodes: true });
    const texts = textsOf(drawFlowchart({ chart: DIVISION, marks }, { locale: 'en' }));
    const names = texts.flatMap((text, at) => (/^[aN]$/.test(text) ? text + texts[at + 1] : []));
    expect(names.toSorted()).toEqual(marks.map(({ name }) => name).toSorted());
  });
});
