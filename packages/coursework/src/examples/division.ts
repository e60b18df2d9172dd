import type { Chart, VertexSpec } from '@sintez/core/gsa';

const [SAME_SIGNS, NEGATIVE, FIRST, LAST] = ['sign S = sign Z', 'sign S = 1', 'CT = 0', 'CT = n'];

const act = (next: string, ...operations: string[]): VertexSpec => ({ kind: 'operator', operations, next });
const ask = (condition: string, one: string, zero: string): VertexSpec => ({
  kind: 'condition',
  condition,
  one,
  zero,
});

const VERTICES: Record<string, VertexSpec> = {
  start: { kind: 'start', next: 'signs' },
  signs: ask(SAME_SIGNS, 'clear', 'minus'),
  minus: act('clear', 'sign Y := 1'),
  clear: act('choose', 'Y[1:n] := 0', 'CT := 0', 'sign Z := 0', 'sign S := 0'),
  choose: ask(NEGATIVE, 'add', 'subtract'),
  add: act('remainder', 'S := S + Z'),
  subtract: act('remainder', 'S := S − Z'),
  remainder: ask(NEGATIVE, 'count', 'first'),
  first: ask(FIRST, 'overflow', 'digit'),
  overflow: act('end', 'OV := 1'),
  digit: act('count', 'Y[n] := 1'),
  count: act('last', 'CT := CT + 1'),
  last: ask(LAST, 'end', 'shift'),
  shift: act('choose', 'S := L1(S)', 'Y := L1(Y)'),
  end: { kind: 'end' },
};

/** An operation may change the conditions that read the register that it writes. */
const SHIFTS: [operations: string[], conditions: string[]][] = [
  [
    ['sign S := 0', 'S := S + Z', 'S := S − Z', 'S := L1(S)'],
    [SAME_SIGNS, NEGATIVE],
  ],
  [['sign Z := 0'], [SAME_SIGNS]],
  [
    ['CT := 0', 'CT := CT + 1'],
    [FIRST, LAST],
  ],
  [['sign Y := 1', 'Y[1:n] := 0', 'Y[n] := 1', 'Y := L1(Y)', 'OV := 1'], []],
];

/** Fixed-point division of S by Z into Y, without restoring the remainder. It is not laid out. */
export const division = (): Chart => ({
  vertices: Object.entries(VERTICES).map(([id, vertex], y) => ({ ...vertex, id, x: 0, y })),
  shifts: SHIFTS.flatMap(([operations, conditions]) =>
    operations.map((operation) => ({ operation, conditions })),
  ),
});
