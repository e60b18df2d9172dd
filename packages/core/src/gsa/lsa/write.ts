import type { Chart } from '../chart.ts';
import { flowOf } from '../flow.ts';

/** An arrow and the number of its label, or anything else. */
export type LsaWord = { arrow: '↑' | '↓'; label: number } | string;

/** Each group is set with no space inside it. */
export function lsaWords(chart: Chart): LsaWord[][] {
  const { vertices, inputs } = flowOf(chart);
  const labels = new Map<number, number>();
  const jump = (head: string, to: number): LsaWord[] => {
    if (!labels.has(to)) labels.set(to, labels.size + 1);
    return [head, { arrow: '↑', label: labels.get(to)! }];
  };
  const members = vertices.map(({ kind, exits: [next, zero], input, operations }, place) => {
    if (kind === 'end') return [['Yк']];
    const spaced = operations.flatMap((code, at) => (at ? [' ', code] : [code]));
    const operator = operations.length === 1 ? operations : ['(', ...spaced, ')'];
    const own = kind === 'condition' ? jump(inputs[input]!, zero!) : kind === 'start' ? ['Yн'] : operator;
    return next === place + 1 ? [own] : [own, jump('ω', next!)];
  });
  return members.flatMap((groups, place): LsaWord[][] =>
    labels.has(place) ? [[{ arrow: '↓', label: labels.get(place)! }], ...groups] : groups,
  );
}

/** The coded LSA of a valid chart. */
export const writeLsa = (chart: Chart): string =>
  lsaWords(chart)
    .map((group) => group.map((word) => (typeof word === 'string' ? word : word.arrow + word.label)).join(''))
    .join(' ');
