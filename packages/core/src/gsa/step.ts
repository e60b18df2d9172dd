import { verticesById } from './arcs.ts';
import type { Chart, Exit } from './chart.ts';
import { codeOf, legendOf, operationsOf } from './legend.ts';

export interface ChartStep {
  /** The ids of the vertices passed, with both ends. */
  path: string[];
  exits: { vertex: string; exit: Exit }[];
  /** After `waiting`, the next step starts where this one did. */
  to: string;
  /** `stuck` is a missing exit or start, or an empty condition. */
  outcome: 'operator' | 'end' | 'waiting' | 'stuck';
  /** As they are written. */
  operations: string[];
}

function stepper(chart: Chart) {
  const byId = verticesById(chart);
  const { conditions } = legendOf(chart);
  const start = chart.vertices.find(({ kind }) => kind === 'start');
  function step(from: string | undefined, isSet: (code: string) => boolean): ChartStep {
    let vertex = from === undefined ? start : byId.get(from);
    const path = vertex ? [vertex.id] : [];
    const exits: ChartStep['exits'] = [];
    const ended = (outcome: ChartStep['outcome'], operations: string[] = []) => ({
      path,
      exits,
      to: path.at(-1) ?? '',
      outcome,
      operations,
    });
    const passed = new Set<string>();
    while (vertex && vertex.kind !== 'end') {
      if (vertex.kind === 'operator' && exits.length) return ended('operator', operationsOf(vertex));
      if (passed.size === passed.add(vertex.id).size) return ended('waiting');
      let exit: Exit = 'next';
      if (vertex.kind === 'condition') {
        const code = codeOf(conditions, vertex.condition);
        if (!code) break;
        exit = isSet(code) ? 'one' : 'zero';
      }
      const next = byId.get(vertex.kind === 'condition' ? vertex[exit as 'one' | 'zero'] : vertex.next);
      if (!next) break;
      exits.push({ vertex: vertex.id, exit });
      path.push(next.id);
      vertex = next;
    }
    return ended(vertex?.kind === 'end' ? 'end' : 'stuck');
  }
  return { step, codes: conditions.map(({ code }) => code) };
}

/** One tick of any chart, from a vertex or else the start to the next operator. `values` are by code, and 0 if absent. */
export const stepChart = (
  chart: Chart,
  from: string | undefined,
  values: Readonly<Record<string, boolean>>,
): ChartStep => stepper(chart).step(from, (code) => values[code] === true);

/** The value of a chart on vectors in the legend's order: a step for each, until the end. */
export function runChart(chart: Chart, vectors: readonly string[]): ChartStep[] {
  const { step, codes } = stepper(chart);
  const steps: ChartStep[] = [];
  let from: string | undefined;
  for (const vector of vectors) {
    const own = step(from, (code) => vector[codes.indexOf(code)] === '1');
    steps.push(own);
    if (own.outcome === 'operator') from = own.to;
    else if (own.outcome !== 'waiting') break;
  }
  return steps;
}
