import { exitsOf, type Chart, type Exit, type Vertex } from '@sintez/core/gsa';
import type * as Y from 'yjs';
import { z } from 'zod';
import { arcs, chartShape, checkLabels, checkVertices, shifts, vertices } from './gsa-records.ts';
import { parseSnapshot, stampVersion, type KindDefinition, type Migration } from './kind.ts';

const migrations: Migration[] = [];
const version = migrations.length + 1;

const schema = z.object({ kind: z.literal('GSA'), version: z.number(), ...chartShape });

export type GsaSnapshot = z.infer<typeof schema>;

export const exitKey = (vertex: string, exit: Exit): string => `${vertex}.${exit}`;

export function gsaSnapshot(chart: Chart): GsaSnapshot {
  checkVertices(chart.vertices);
  for (const { operation, conditions } of chart.shifts)
    for (const texts of [[operation], conditions]) checkLabels(texts);
  return { kind: 'GSA', version, vertices: chart.vertices, shifts: chart.shifts };
}

/** By stored vertex, so that one which has not changed is the same object at each reading. */
const wired = new WeakMap<Vertex, Vertex>();

function snapshot(doc: Y.Doc): GsaSnapshot {
  const own = vertices.read(doc);
  const present = new Set<string | undefined>(own.map(({ id }) => id));
  const withExits = (vertex: Vertex): Vertex => {
    // An arc to a vertex that a teammate removed meanwhile is kept unseen, and comes back with the vertex on undo.
    const exits = exitsOf(vertex).map(([exit]) => {
      const to = arcs.get(doc, exitKey(vertex.id, exit))?.to;
      return [exit, present.has(to) ? to : undefined] as const;
    });
    const last = wired.get(vertex);
    if (last && exitsOf(last).every(([, to], at) => to === exits[at]![1])) return last;
    wired.set(vertex, { ...vertex, ...Object.fromEntries(exits.filter(([, to]) => to)) });
    return wired.get(vertex)!;
  };
  return {
    kind: 'GSA',
    version,
    vertices: own.map(withExits),
    shifts: shifts.read(doc).map(([operation, { conditions }]) => ({ operation, conditions })),
  };
}

export function restoreChart(doc: Y.Doc, chart: Chart, origin?: unknown): void {
  const exits = chart.vertices.flatMap((vertex) =>
    exitsOf(vertex).flatMap(([exit, to]) => (to ? [[exitKey(vertex.id, exit), { to }] as const] : [])),
  );
  doc.transact(() => {
    vertices.replace(doc, chart.vertices);
    arcs.replace(doc, exits);
    shifts.replace(
      doc,
      chart.shifts.map((shift) => [shift.operation, shift]),
    );
  }, origin);
}

/** A drawn GSA, in the flat maps `vertices`, `places`, `arcs` and `shifts`. */
export const gsaDocument: KindDefinition<GsaSnapshot, Chart> = {
  version,
  seed(doc, content) {
    stampVersion(doc, version);
    if (content) restoreChart(doc, content);
  },
  snapshot,
  parse: (json) => gsaSnapshot(parseSnapshot(json, schema, migrations)),
  restore: restoreChart,
  read: (chart) => ({ vertices: chart.vertices, shifts: chart.shifts }),
};
