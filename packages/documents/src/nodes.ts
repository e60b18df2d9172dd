import type * as Y from 'yjs';
import { z } from 'zod';
import { recordId, Records } from './records.ts';

const MAX_COORDINATE = 10_000_000;

const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
export const place = z.object({ x: coordinate, y: coordinate });

export type Place = z.infer<typeof place>;

/** Apart from the nodes, so that one person may move a node while another changes it. */
const places = new Records('places', place);

const within = (value: number) => Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, value));

export function moveNodes(doc: Y.Doc, moved: Iterable<readonly [string, Place]>): void {
  for (const [id, { x, y }] of moved) places.set(doc, id, { x: within(x), y: within(y) });
}

type Placed<Value> = Value & Place & { id: string };

/** The nodes of a drawn document: parts, states or vertices. */
export class Nodes<Value extends object> {
  readonly schema: z.ZodType<Placed<Value>>;
  private readonly records: Records<Value>;
  private readonly placed = new WeakMap<Value, Placed<Value>>();

  constructor(name: string, schema: z.ZodType<Value>) {
    this.records = new Records(name, schema);
    this.schema = z.intersection(schema, place.extend({ id: recordId }));
  }

  read(doc: Y.Doc): Placed<Value>[] {
    return this.records.read(doc).map(([id, value]) => {
      const { x, y } = places.get(doc, id) ?? { x: 0, y: 0 };
      const last = this.placed.get(value);
      if (last?.id === id && last.x === x && last.y === y) return last;
      const node = { ...value, id, x, y };
      this.placed.set(value, node);
      return node;
    });
  }

  count(doc: Y.Doc): number {
    return this.records.count(doc);
  }

  add(doc: Y.Doc, node: Placed<Value>): void {
    this.records.set(doc, node.id, node);
    moveNodes(doc, [[node.id, node]]);
  }

  /** Does nothing to a node that a teammate has removed. */
  change(doc: Y.Doc, id: string, value: Value): void {
    if (this.records.get(doc, id)) this.records.set(doc, id, value);
  }

  /** Its place stays: a teammate's change at the same moment brings the node back, and it should stand where it did. */
  delete(doc: Y.Doc, id: string): void {
    this.records.delete(doc, id);
  }

  replace(doc: Y.Doc, nodes: readonly Placed<Value>[]): void {
    const entries = nodes.map((node) => [node.id, node] as const);
    this.records.replace(doc, entries);
    moveNodes(doc, entries);
  }
}
