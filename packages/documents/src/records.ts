import type * as Y from 'yjs';
import { z } from 'zod';

/** Safe in a URL, a pin's key and an attribute. */
export const recordId = z.string().regex(/^[\w-]{1,40}$/);

let lastTime = 0;

/** Ids sort by age, so that records keep the order in which they were made. */
export function newId(): string {
  lastTime = Math.max(Date.now(), lastTime + 1);
  return lastTime.toString(36) + Math.random().toString(36).slice(2, 7).padEnd(5, '0');
}

const byAge = ([a]: [string, unknown], [b]: [string, unknown]) => a.length - b.length || (a < b ? -1 : 1);

/** One flat map of plain records in a document. Nested Yjs maps can diverge under undo; these cannot. */
export class Records<Value> {
  private readonly name: string;
  private readonly schema: z.ZodType<Value>;
  private readonly key: z.ZodString;
  /** By stored record, so that one which has not changed is the same object at each reading. */
  private readonly checked = new WeakMap<object, Value | undefined>();

  constructor(name: string, schema: z.ZodType<Value>, key = recordId) {
    this.name = name;
    this.schema = schema;
    this.key = key;
  }

  get(doc: Y.Doc, key: string): Value | undefined {
    const stored = doc.getMap(this.name).get(key);
    if (typeof stored !== 'object' || !stored) return undefined;
    if (!this.checked.has(stored))
      this.checked.set(
        stored,
        this.key.safeParse(key).success ? this.schema.safeParse(stored).data : undefined,
      );
    return this.checked.get(stored);
  }

  /** Any client may write anything, so what is not a record is passed over. */
  read(doc: Y.Doc): [key: string, value: Value][] {
    return [...doc.getMap(this.name).keys()]
      .flatMap((key): [string, Value][] => {
        const value = this.get(doc, key);
        return value === undefined ? [] : [[key, value]];
      })
      .sort(byAge);
  }

  count(doc: Y.Doc): number {
    return doc.getMap(this.name).size;
  }

  set(doc: Y.Doc, key: string, value: Value): void {
    const record = this.schema.parse(value);
    if (JSON.stringify(record) !== JSON.stringify(this.get(doc, key))) doc.getMap(this.name).set(key, record);
  }

  delete(doc: Y.Doc, key: string): void {
    doc.getMap(this.name).delete(key);
  }

  /** Touches only the records that differ. */
  replace(doc: Y.Doc, wanted: Iterable<readonly [string, Value]>): void {
    const records = new Map(wanted);
    for (const key of [...doc.getMap(this.name).keys()]) if (!records.has(key)) this.delete(doc, key);
    for (const [key, value] of records) this.set(doc, key, value);
  }
}
