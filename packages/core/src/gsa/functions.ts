import type { Cube } from '../boolean/cube.ts';
import type { Chart } from './chart.ts';
import { decisionsOf, waysFrom } from './decisions.ts';
import { flowOf, placesOf } from './flow.ts';
import { MAX_FLAT_PATHS } from './marking.ts';

/** A row for the start and each operator, and a column for each operator and the end. A wait is in no column. */
export interface TransitionMatrix {
  inputs: string[];
  operators: { id: string; operations: string[] }[];
  /** Each function is a sum of cubes, one for each path. */
  functions: Cube[][][];
}

/** Undefined if the paths are too many. */
export function transitionMatrix(chart: Chart): TransitionMatrix | undefined {
  const flow = flowOf(chart);
  const { vertices, inputs } = flow;
  const operators = placesOf(flow, 'operator');
  const columns = new Map([...operators, vertices.length - 1].map((place, column) => [place, column]));
  const sources = [0, ...operators].map((place) => vertices[place]!.exits[0]!);
  const functions: Cube[][][] = [];
  let most = MAX_FLAT_PATHS;
  for (const root of decisionsOf(flow, sources).roots) {
    const ways = waysFrom(root, inputs.length, { most });
    if ((most -= ways.length) < 0) return undefined;
    const row = sources.map((): Cube[] => []);
    for (const { when, to } of ways) if (to.kind === 'vertex') row[columns.get(to.place)!]!.push(when);
    functions.push(row);
  }
  return {
    inputs,
    operators: operators.map((place) => ({
      id: vertices[place]!.id,
      operations: vertices[place]!.operations,
    })),
    functions,
  };
}
