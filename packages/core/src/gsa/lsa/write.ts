import type { Chart, ChartMark } from '../chart.ts';
import { flowOf } from '../flow.ts';

/** Each group is set with no space inside it. Labels are numbered as they first appear. */
export function lsaWords(chart: Chart, marks: readonly ChartMark[] = []): string[][] {
  const { vertices, inputs } = flowOf(chart);
  const targets = new Set(
    vertices.flatMap(({ exits }, place) => exits.filter((to, exit) => exit || to !== place + 1)),
  );
  const labels = new Map<number, number>();
  const arrow = (sign: string, to: number) => {
    if (!labels.has(to)) labels.set(to, labels.size + 1);
    return sign + labels.get(to)!;
  };
  return vertices.flatMap(({ id, kind, exits: [next, zero], input, operations }, place) => {
    const marked = (at: ChartMark['at']) =>
      marks.flatMap((mark) => (mark.vertex === id && mark.at === at ? `[${mark.name}]` : []));
    const label = targets.has(place) ? [arrow('↓', place)] : [];
    const spaced = operations.flatMap((code, at) => (at ? [' ', code] : [code]));
    const member = {
      start: () => ['Yн'],
      end: () => ['Yк'],
      operator: () => (operations.length === 1 ? operations : ['(', ...spaced, ')']),
      condition: () => [inputs[input]!, arrow('↑', zero!)],
    }[kind]();
    const jump = next === undefined || next === place + 1 ? [] : ['ω', arrow('↑', next)];
    return [label, marked('entrance'), [...member, ...marked('vertex')], jump].filter(
      (group) => group.length,
    );
  });
}

/** The coded LSA of a valid chart. With marks, such as `[a2] x1↑1` and `y1[a2]`, it is for people and does not read back. */
export const writeLsa = (chart: Chart, marks?: readonly ChartMark[]): string =>
  lsaWords(chart, marks)
    .map((group) => group.join(''))
    .join(' ');
