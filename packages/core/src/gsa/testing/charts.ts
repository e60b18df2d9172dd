import type { Chart, VertexSpec } from '../chart.ts';

export const chartOf = (vertices: Record<string, VertexSpec>, shifts: Chart['shifts'] = []): Chart => ({
  vertices: Object.entries(vertices).map(([id, vertex], y) => ({ ...vertex, id, x: 0, y })),
  shifts,
});

/** Division without restoring the remainder. */
export const DIVISION = chartOf({
  start: { kind: 'start', next: 'signs' },
  signs: { kind: 'condition', condition: 'sign S = sign Z', one: 'clear', zero: 'negative' },
  negative: { kind: 'operator', operations: ['sign Y := 1'], next: 'clear' },
  clear: {
    kind: 'operator',
    operations: ['Y := 0', 'CT := 0', 'sign Z := 0', 'sign S := 0'],
    next: 'before',
  },
  before: { kind: 'condition', condition: 'sign S = 1', one: 'add', zero: 'subtract' },
  add: { kind: 'operator', operations: ['S := S + Z'], next: 'after' },
  subtract: { kind: 'operator', operations: ['S := S - Z'], next: 'after' },
  after: { kind: 'condition', condition: 'sign S = 1', one: 'count', zero: 'first' },
  first: { kind: 'condition', condition: 'CT = 0', one: 'overflow', zero: 'digit' },
  overflow: { kind: 'operator', operations: ['OV := 1'], next: 'end' },
  digit: { kind: 'operator', operations: ['Y[n] := 1'], next: 'count' },
  count: { kind: 'operator', operations: ['CT := CT + 1'], next: 'last' },
  last: { kind: 'condition', condition: 'CT = n', one: 'end', zero: 'shift' },
  shift: { kind: 'operator', operations: ['S := L1(S)', 'Y := L1(Y)'], next: 'before' },
  end: { kind: 'end' },
});

/** Diamonds of three conditions one after another, with 3 to the power `links` paths through them. */
export function reconvergingChain(links: number): Chart {
  const vertices: Record<string, VertexSpec> = { start: { kind: 'start', next: 'top0' } };
  for (let link = 0; link < links; link++) {
    const test = (at: number, one: string, zero: string): VertexSpec => ({
      kind: 'condition',
      condition: `x${3 * link + at}`,
      one,
      zero,
    });
    const next = `top${link + 1}`;
    vertices[`top${link}`] = test(1, `left${link}`, `right${link}`);
    vertices[`left${link}`] = test(2, next, `right${link}`);
    vertices[`right${link}`] = test(3, next, 'leave');
  }
  return chartOf({
    ...vertices,
    [`top${links}`]: { kind: 'operator', operations: ['y1'], next: 'leave' },
    leave: { kind: 'operator', operations: ['y2'], next: 'end' },
    end: { kind: 'end' },
  });
}
