import { closure, exitsOf, readingOrder, verticesById } from '../../gsa/arcs.ts';
import type { Vertex } from '../../gsa/chart.ts';

/** A GSA must be able to end. Each endless part gets a way out, on the last arc back to its first vertex. */
export function addStops(vertices: Vertex[], condition: string): void {
  const chart = { vertices, shifts: [] };
  const byId = verticesById(chart);
  const after = (vertex: Vertex) => exitsOf(vertex).map(([, id]) => byId.get(id)!);
  const sources = new Map(vertices.map((vertex) => [vertex, [] as Vertex[]]));
  for (const vertex of vertices) for (const next of after(vertex)) sources.get(next)!.push(vertex);
  const leadingTo = (vertex: Vertex) => closure([vertex], (own) => sources.get(own)!);

  const order = readingOrder(chart);
  const end = order.at(-1)!;
  const leaving = leadingTo(end);
  const parts: Vertex[][] = [];
  // In reading order a part's first vertex comes before all that the part leads to, so those are tried first.
  for (const head of order.toReversed()) {
    if (leaving.has(head)) continue;
    const [part, above] = [closure([head], after), leadingTo(head)];
    if (![...part].every((own) => above.has(own))) continue;
    parts.push(order.filter((own) => part.has(own)));
    for (const own of above) leaving.add(own);
  }

  for (const [at, part] of parts.entries()) {
    const [head, id] = [part[0]!, `stop${at + 1}`];
    const last = part.findLast((own) => after(own).includes(head))!;
    for (const [exit, to] of exitsOf(last)) if (to === head.id) Object.assign(last, { [exit]: id });
    vertices.push({ id, x: 0, y: vertices.length, kind: 'condition', condition, one: end.id, zero: head.id });
  }
}
