import { exitsOf, type Chart, type Exit, type VertexSpec } from '@sintez/core/gsa';
import type * as Y from 'yjs';
import { exitKey, gsaSnapshot, restoreChart } from './gsa-document.ts';
import { arcs, checkLabels, checkVertices, shifts, vertices } from './gsa-records.ts';
import type { Place } from './nodes.ts';
import { newId } from './records.ts';

/** The caller wraps each in a transaction with its own origin. Past a limit, each throws `InputError` and changes nothing. */
export const gsaEdits = {
  addVertex(doc: Y.Doc, spec: VertexSpec, { x, y }: Place): string {
    checkVertices([spec], vertices.count(doc));
    const vertex = { ...spec, id: newId(), x, y };
    vertices.add(doc, vertex);
    for (const [exit, to] of exitsOf(vertex)) if (to) gsaEdits.connect(doc, vertex.id, exit, to);
    return vertex.id;
  },

  /** Its exits stay as they are. */
  changeVertex(doc: Y.Doc, id: string, spec: VertexSpec): void {
    checkVertices([spec]);
    vertices.change(doc, id, spec);
  },

  removeVertices(doc: Y.Doc, ids: Iterable<string>): void {
    const gone = new Set(ids);
    for (const id of gone) vertices.delete(doc, id);
    for (const [key, { to }] of arcs.read(doc))
      if (gone.has(to) || gone.has(key.split('.')[0]!)) arcs.delete(doc, key);
  },

  connect: (doc: Y.Doc, from: string, exit: Exit, to: string): void =>
    arcs.set(doc, exitKey(from, exit), { to }),

  disconnect: (doc: Y.Doc, from: string, exit: Exit): void => arcs.delete(doc, exitKey(from, exit)),

  setShift(doc: Y.Doc, operation: string, conditions: string[]): void {
    for (const texts of [[operation], conditions]) checkLabels(texts);
    shifts.set(doc, operation, { conditions });
  },

  removeShift: (doc: Y.Doc, operation: string): void => shifts.delete(doc, operation),

  /** Adds a copy under new ids, and returns them. Arcs that leave the fragment are dropped. */
  paste(doc: Y.Doc, fragment: Pick<Chart, 'vertices'>, offset: Place): string[] {
    checkVertices(fragment.vertices, vertices.count(doc));
    const ids = new Map<string | undefined, string>(fragment.vertices.map(({ id }) => [id, newId()]));
    for (const vertex of fragment.vertices) {
      const id = ids.get(vertex.id)!;
      vertices.add(doc, { ...vertex, id, x: vertex.x + offset.x, y: vertex.y + offset.y });
      for (const [exit, to] of exitsOf(vertex))
        if (ids.has(to)) gsaEdits.connect(doc, id, exit, ids.get(to)!);
    }
    return [...ids.values()];
  },

  replace: (doc: Y.Doc, chart: Chart): void => restoreChart(doc, gsaSnapshot(chart)),
};
