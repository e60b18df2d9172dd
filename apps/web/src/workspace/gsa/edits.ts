import { exitsOf, type Exit, type LegendEntry, type Vertex, type VertexSpec } from '@sintez/core/gsa';
import { documentKinds, gsaEdits, gsaSnapshot, moveNodes, type Place } from '@sintez/documents';
import { layOutChart, vertexBox } from '@sintez/render';
import type * as Y from 'yjs';
import type { Edits, Selection } from '../canvas/scene.ts';
import type { Change } from '../canvas/use-change.ts';
import type { GsaModel } from './use-model.ts';

export const ITEMS = ['start', 'operator', 'condition', 'waiting', 'end'] as const;
type Item = (typeof ITEMS)[number];

const GAP = 50;

/** What every panel of fields is given. */
export interface Editing {
  model: GsaModel;
  change: Change;
  canEdit: boolean;
}

export const edgeOf = (vertex: string, exit: Exit): string => `${vertex} ${exit}`;

export const setExit = (doc: Y.Doc, from: string, exit: Exit, to: string | undefined): void =>
  to ? gsaEdits.connect(doc, from, exit, to) : gsaEdits.disconnect(doc, from, exit);

/** The vertex grows to both sides, so that its arcs stay straight. */
export function relabel(doc: Y.Doc, vertex: Vertex, spec: VertexSpec): void {
  gsaEdits.changeVertex(doc, vertex.id, spec);
  const x = vertex.x + (vertexBox(vertex).width - vertexBox(spec).width) / 2;
  moveNodes(doc, [[vertex.id, { x, y: vertex.y }]]);
}

function freeCode(stem: string, entries: readonly LegendEntry[]): string {
  const taken = new Set(entries.map(({ code }) => code));
  let number = 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

function specOf(item: Item, { legend }: GsaModel): VertexSpec {
  if (item === 'start' || item === 'end') return { kind: item };
  if (item === 'operator') return { kind: item, operations: [freeCode('y', legend.operations)] };
  return { kind: 'condition', condition: freeCode('x', legend.conditions) };
}

/** The first free place in the row under a vertex. */
function placeUnder(above: Vertex, spec: VertexSpec, vertices: readonly Vertex[]): Place {
  const [own, { width, height }] = [vertexBox(above), vertexBox(spec)];
  const y = above.y + own.height + GAP;
  let x = above.x + (own.width - width) / 2;
  const row = vertices
    .map((vertex) => ({ ...vertex, ...vertexBox(vertex) }))
    .filter((box) => box.y < y + height + GAP / 2 && y < box.y + box.height + GAP / 2);
  for (const box of row.sort((a, b) => a.x - b.x))
    if (box.x < x + width + GAP && x < box.x + box.width + GAP) x = box.x + box.width + GAP;
  return { x, y };
}

export function editsOf(doc: Y.Doc, model: GsaModel, selection: Selection): Edits {
  const { vertices } = model.chart;
  function add(item: string, at: Place): string {
    const id = gsaEdits.addVertex(doc, specOf(item as Item, model), at);
    if (item === 'waiting') gsaEdits.connect(doc, id, 'zero', id);
    return id;
  }
  return {
    add,
    append(item) {
      const [last, ...others] = vertices.filter(({ id }) => selection.nodes.has(id));
      const [exit] = (last && exitsOf(last).find(([, to]) => !to)) ?? [];
      if (!last || !exit || others.length || item === 'start') return undefined;
      // A GSA has one end, which every branch comes to.
      const end = vertices.find(({ kind }) => kind === 'end' && kind === item);
      const id = end?.id ?? add(item, placeUnder(last, specOf(item as Item, model), vertices));
      gsaEdits.connect(doc, last.id, exit, id);
      return id;
    },
    connect: (from, to) => gsaEdits.connect(doc, from.node, from.pin as Exit, to.node),
    move: (places) =>
      moveNodes(
        doc,
        model.shown.vertices.flatMap((shown, at) => {
          const [place, { id, x, y }] = [places.get(shown.id), vertices[at]!];
          return place ? [[id, { x: x + place.x - shown.x, y: y + place.y - shown.y }] as const] : [];
        }),
      ),
    remove({ nodes, edges }) {
      for (const vertex of vertices)
        for (const [exit] of exitsOf(vertex))
          if (edges.has(edgeOf(vertex.id, exit))) gsaEdits.disconnect(doc, vertex.id, exit);
      gsaEdits.removeVertices(doc, nodes);
    },
    copy: (nodes) => gsaSnapshot({ vertices: vertices.filter(({ id }) => nodes.has(id)), shifts: [] }),
    paste: (copied, offset) => gsaEdits.paste(doc, documentKinds.GSA.parse(copied), offset),
    arrange: async () => layOutChart(model.chart).vertices,
  };
}
