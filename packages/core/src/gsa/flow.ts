import type { Cube } from '../boolean/cube.ts';
import { InputError } from '../derivation/diagnostic.ts';
import { exitsOf, numberingOrder, readingOrder } from './arcs.ts';
import type { Chart, Vertex } from './chart.ts';
import { codedChart, legendOf, type Legend } from './legend.ts';
import { faultsOf } from './validity.ts';

interface FlowVertex {
  id: string;
  kind: Vertex['kind'];
  /** Places of vertices: the one exit, or a condition's exits 1 and 0. */
  exits: number[];
  /** A condition's place among the inputs, and −1 in other vertices. */
  input: number;
  /** Codes. */
  operations: string[];
  output: Cube;
  /** States are numbered in rising order of this. */
  rank: number;
}

/** A valid chart, coded, with its vertices in reading order: the start is the first and the end is the last. */
export interface Flow {
  vertices: FlowVertex[];
  legend: Legend;
  inputs: string[];
  outputs: string[];
  shifts: Chart['shifts'];
}

export function flowOf(chart: Chart): Flow {
  const [first, ...more] = faultsOf(chart).filter(({ severity }) => severity === 'error');
  if (first) throw new InputError(first, ...more);
  const legend = legendOf(chart);
  const coded = codedChart(chart, legend);
  const order = readingOrder(coded);
  const places = new Map(order.map(({ id }, place) => [id, place]));
  const ranks = new Map(numberingOrder(coded, 'zero').map(({ id }, rank) => [id, rank]));
  const inputs = legend.conditions.map(({ code }) => code);
  const outputs = legend.operations.map(({ code }) => code);
  const silence = '0'.repeat(outputs.length);
  const vertices = order.map((vertex): FlowVertex => {
    const operations = vertex.kind === 'operator' ? vertex.operations : [];
    return {
      id: vertex.id,
      kind: vertex.kind,
      exits: exitsOf(vertex).map(([, id]) => places.get(id!)!),
      input: vertex.kind === 'condition' ? inputs.indexOf(vertex.condition) : -1,
      operations,
      rank: ranks.get(vertex.id)!,
      output: operations.length ? outputs.map((code) => Number(operations.includes(code))).join('') : silence,
    };
  });
  return { vertices, legend, inputs, outputs, shifts: coded.shifts };
}

export const placesOf = ({ vertices }: Flow, kind: Vertex['kind']): number[] =>
  vertices.flatMap((vertex, place) => (vertex.kind === kind ? place : []));

/** For each vertex, the conditions that lead straight to it. */
export function conditionsBefore(flow: Flow): number[][] {
  const before = flow.vertices.map((): number[] => []);
  for (const place of placesOf(flow, 'condition'))
    for (const next of flow.vertices[place]!.exits) before[next]!.push(place);
  return before;
}
