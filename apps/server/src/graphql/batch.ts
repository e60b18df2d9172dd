import DataLoader from 'dataloader';
import type { Context } from './context.ts';

type Fetch<Row> = (keys: { in: string[] }) => Promise<Row[]>;

/**
 * The rows of each key, in one query for all the keys that are asked for together. Nothing is cached,
 * so neither a later mutation of the request nor a later event of a subscription meets a stale row or right.
 */
export function manyBy<Key extends string, Row extends Record<Key, string>>(column: Key, fetch: Fetch<Row>) {
  const loader = new DataLoader<string, Row[]>(
    async (keys) => {
      const groups = new Map(keys.map((key) => [key, [] as Row[]]));
      for (const row of await fetch({ in: [...groups.keys()] })) groups.get(row[column])?.push(row);
      return keys.map((key) => groups.get(key) ?? []);
    },
    { cache: false },
  );
  return (key: string) => loader.load(key);
}

/** The first row of each key, if it has one. */
export function oneBy<Key extends string, Row extends Record<Key, string>>(column: Key, fetch: Fetch<Row>) {
  const load = manyBy(column, fetch);
  return async (key: string): Promise<Row | null> => (await load(key))[0] ?? null;
}

/** Makes a value once for each key. */
export function oncePer<Key, Value>(
  known: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

/** Resolvers for fields that one piece of work gives together, so that it is done once for each parent. */
export function fieldsOf<Parent extends object, Fields>(
  work: (parent: Parent, context: Context) => Promise<Fields>,
) {
  const known = new WeakMap<Parent, Promise<Fields>>();
  return <Key extends keyof Fields>(key: Key) =>
    async (parent: Parent, _: unknown, context: Context) =>
      (await oncePer(known, parent, () => work(parent, context)))[key];
}
