import { nameNotation, type Model } from '@sintez/core/automata';
import { refuse } from '@sintez/core/derivation';
import {
  codedChart,
  legendOf,
  markChart,
  WAITINGS,
  type Chart,
  type ChartMark,
  type Vertex,
} from '@sintez/core/gsa';
import { tableOf, type Frame, type Table } from '../automaton/table.ts';
import { keyOf, placeOf } from '../automaton/words.ts';
import { fieldOf, type Answer } from '../task.ts';
import { correct, wrong, type Verdict } from '../verdict.ts';
import { messages } from './messages.ts';

interface Reference {
  table: Table;
  marks: ChartMark[];
}

/** The student's name at each marked vertex. */
type Marks = Map<string, string>;

const known = new WeakMap<Chart, Partial<Record<Model, Reference[]>>>();

/** The right automata of a model. Moore's has two where the chart waits, as the texts differ on that. */
export function referencesOf(chart: Chart, model: Model): Reference[] {
  if (!known.has(chart)) known.set(chart, {});
  return (known.get(chart)![model] ??= (model === 'moore' ? WAITINGS : [undefined]).map((waiting) => {
    const { machine, marks } = markChart(chart, { model, waiting });
    return { table: tableOf(machine ?? refuse(messages.manyPaths()), model), marks };
  }));
}

export function readMarks(answer: Answer, chart: Chart, { input, output }: Frame): Marks {
  const marks = chart.vertices.map(({ id }) => [id, fieldOf(answer, id)] as const).filter(([, name]) => name);
  const bad = marks.find(
    ([, name]) =>
      !/^\p{L}[\p{L}\p{N}_]{0,15}$/u.test(name) || placeOf([...input.bits, ...output.bits], name) >= 0,
  );
  return bad ? refuse(messages.badName({ text: bad[1].slice(0, 30) })) : new Map(marks);
}

export function judgeMarks(own: Marks, { table: { model }, marks }: Reference): Verdict {
  const nameAt = (vertex: string) => nameNotation(own.get(vertex)!);
  const extra = [...own.keys()].find((id) => !marks.some(({ vertex }) => vertex === id));
  if (extra) return wrong('extra-mark', messages.extra({ model, name: nameAt(extra) }), { field: extra });
  // Saying where would be saying the answer.
  const count = marks.filter(({ vertex }) => !own.has(vertex)).length;
  if (count) return wrong('missed-mark', messages.missed({ model, count }));
  for (const [at, { vertex: field, name }] of marks.entries()) {
    for (const other of marks.slice(0, at)) {
      const isSame = keyOf(own.get(field)!) === keyOf(own.get(other.vertex)!);
      if (isSame && name !== other.name)
        return wrong('same-mark', messages.same({ name: nameAt(field) }), { field });
      if (!isSame && name === other.name)
        return wrong('end-mark', messages.ends({ first: nameAt(other.vertex), second: nameAt(field) }), {
          field,
        });
    }
  }
  return correct();
}

/** The name of the initial state, if it is marked. */
export const initialIn = (own: Marks, { marks }: Reference): string | undefined => own.get(marks[0]!.vertex);

/**
 * The automaton that wrong marks give. A Mealy path runs through marks until it has passed an operator, or with
 * `stopsAtEach` ends at the first of them.
 */
export function tableByMarks(
  chart: Chart,
  own: Marks,
  reference: Reference,
  stopsAtEach: boolean,
): Table | undefined {
  const { table: frame, marks } = reference;
  const [first, isMoore] = [marks[0]!.vertex, frame.model === 'moore'];
  if (!own.has(first)) return undefined;
  const byId = new Map(codedChart(chart, legendOf(chart)).vertices.map((vertex) => [vertex.id, vertex]));
  const sites = [first, ...own.keys()];
  const keys = [...new Set(sites.map((id) => keyOf(own.get(id)!)))];
  const stateAt = new Map([...own].map(([id, name]) => [id, keys.indexOf(keyOf(name))]));
  const operationsAt = (vertex: Vertex) => (vertex.kind === 'operator' ? vertex.operations : []);
  const cubeOf = (operations: string[]) =>
    frame.output.bits.map((bit) => Number(operations.includes(bit))).join('');

  function walk(state: number, source: Vertex, vector: string): { to: number; issued: string[] } {
    const [passed, issued] = [new Set<Vertex>(), [] as string[]];
    let [vertex, mayStop] = [source, isMoore || stopsAtEach];
    while (vertex.kind !== 'end' && passed.size < passed.add(vertex).size) {
      issued.push(...operationsAt(vertex));
      mayStop ||= vertex.kind === 'operator';
      const exit =
        vertex.kind === 'condition'
          ? vertex[vector[frame.input.bits.indexOf(vertex.condition)] === '1' ? 'one' : 'zero']
          : vertex.next;
      vertex = byId.get(exit!)!;
      if (mayStop && stateAt.has(vertex.id)) return { to: stateAt.get(vertex.id)!, issued };
    }
    return {
      to: vertex.kind === 'end' ? (vertex === source ? 0 : (stateAt.get(vertex.id) ?? 0)) : state,
      issued,
    };
  }
  const states = keys.map((_, state) => {
    const source = byId.get(sites.find((id) => stateAt.get(id) === state)!)!;
    const ways = frame.vectors.map((vector) => walk(state, source, vector));
    return {
      name: own.get(source.id)!,
      next: ways.map(({ to }) => to),
      outputs: ways.map(({ issued }) => cubeOf(isMoore ? operationsAt(source) : issued)),
    };
  });
  return { ...frame, initial: 0, states };
}
