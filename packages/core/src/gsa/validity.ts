import { MAX_BITS } from '../automata/machine.ts';
import type { Diagnostic } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import { excerpt } from '../formats/text.ts';
import { closure, exitsOf, verticesById } from './arcs.ts';
import { MAX_VERTICES, type Chart, type Vertex } from './chart.ts';
import { codeOf, legendOf, operationsOf } from './legend.ts';
import { messages } from './messages.ts';

const error = (message: Message, vertices: readonly Vertex[] = []): Diagnostic => ({
  severity: 'error',
  message,
  parts: vertices.map(({ id }) => id),
});
const warning: typeof error = (...given) => ({ ...error(...given), severity: 'warning' });

function nameOf(vertex: Vertex): Message {
  const label = vertex.kind === 'condition' ? vertex.condition.trim() : operationsOf(vertex).join(', ');
  return label ? messages.quoted({ label: excerpt(label) }) : messages.unlabelled({ kind: vertex.kind });
}

function vertexFaults(vertex: Vertex, byId: ReturnType<typeof verticesById>): Diagnostic[] {
  const found: Diagnostic[] = [];
  const name = () => ({ name: nameOf(vertex) });
  if (vertex.kind === 'condition' && !vertex.condition.trim())
    found.push(error(messages.emptyCondition(), [vertex]));
  for (const [exit, id] of exitsOf(vertex)) {
    const target = byId.get(id);
    if (!target) found.push(error(messages.missingExit({ ...name(), exit }), [vertex]));
    else if (target.kind === 'start') found.push(error(messages.intoStart(name()), [vertex]));
    else if (target === vertex && vertex.kind === 'operator')
      found.push(error(messages.operatorLoop(name()), [vertex]));
  }
  if (vertex.kind === 'condition' && vertex.one === vertex.zero && !found.length && vertex.one !== vertex.id)
    found.push(warning(messages.idleCondition(name()), [vertex]));
  return found;
}

function pathFaults({ vertices }: Chart, byId: ReturnType<typeof verticesById>): Diagnostic[] {
  const after = (vertex: Vertex) => exitsOf(vertex).flatMap(([, id]) => byId.get(id) ?? []);
  const before = new Map(vertices.map((vertex) => [vertex, [] as Vertex[]]));
  for (const vertex of vertices) for (const next of after(vertex)) before.get(next)!.push(vertex);
  const starts = vertices.filter(({ kind }) => kind === 'start');
  const reached = closure(starts, after);
  const unreached = starts.length ? vertices.filter((vertex) => !reached.has(vertex)) : [];

  // A missing exit and an operator's own loop are told already, so what leads to them is not blamed too.
  const isWayOut = (vertex: Vertex) =>
    vertex.kind === 'end' ||
    exitsOf(vertex).some(([, id]) => !byId.has(id) || (vertex.kind === 'operator' && id === vertex.id));
  const leaving = closure(vertices.filter(isWayOut), (vertex) => before.get(vertex)!);
  const trapped = new Set(vertices.filter((vertex) => !leaving.has(vertex)));
  // Peeling off what merely leads into the loops leaves the loops.
  const peeled = [...trapped];
  for (const vertex of peeled)
    if (!before.get(vertex)!.some((own) => trapped.has(own)) && trapped.delete(vertex))
      peeled.push(...after(vertex));

  const told = (message: typeof messages.unreachable, own: Vertex[]) =>
    own.length ? [error(message({ name: nameOf(own[0]!), more: own.length - 1 }), own)] : [];
  return [...told(messages.unreachable, unreached), ...told(messages.endless, [...trapped])];
}

function labelFaults(chart: Chart): Diagnostic[] {
  const { conditions, operations } = legendOf(chart);
  const unknown = chart.shifts.flatMap((shift) => [
    ...(codeOf(operations, shift.operation) ? [] : [shift.operation]),
    ...shift.conditions.filter((label) => !codeOf(conditions, label)),
  ]);
  return [
    ...(Math.max(conditions.length, operations.length) > MAX_BITS
      ? [error(messages.tooManyLabels({ most: MAX_BITS }))]
      : []),
    ...[...new Set(unknown)].map((label) => warning(messages.unknownShift({ label: excerpt(label) }))),
  ];
}

/** How a chart breaks the rules of a GSA. */
export function faultsOf(chart: Chart): Diagnostic[] {
  const { vertices } = chart;
  if (vertices.length > MAX_VERTICES) return [error(messages.tooManyVertices({ most: MAX_VERTICES }))];
  const byId = verticesById(chart);
  const twin = vertices.find((vertex) => byId.get(vertex.id) !== vertex);
  if (twin) return [error(messages.sameId({ id: excerpt(twin.id) }), [twin])];
  const ends = (['start', 'end'] as const).flatMap((kind) => {
    const own = vertices.filter((vertex) => vertex.kind === kind);
    if (own.length === 1) return [];
    return error(own.length ? messages.several({ kind, count: own.length }) : messages.none({ kind }), own);
  });
  return [
    ...ends,
    ...vertices.flatMap((vertex) => vertexFaults(vertex, byId)),
    ...pathFaults(chart, byId),
    ...labelFaults(chart),
  ];
}
