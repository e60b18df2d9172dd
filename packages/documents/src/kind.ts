import { refuse } from '@sintez/core/derivation';
import type * as Y from 'yjs';
import { z } from 'zod';
import { messages } from './messages.ts';

/** All that the server and the editors need to know of one kind of document. */
export interface KindDefinition<Snapshot, Value> {
  version: number;
  /** Fills a new document. This happens once, on the server, or replicas would each add a copy. */
  seed(doc: Y.Doc, content?: Snapshot): void;
  /** The content as JSON. Any merge of edits has one. */
  snapshot(doc: Y.Doc): Snapshot;
  /** Checks stored or uploaded JSON, and brings it up to the current version. */
  parse(json: unknown): Snapshot;
  /** Returns to a snapshot by a new edit, which merges with those of other people. */
  restore(doc: Y.Doc, snapshot: Snapshot, origin?: unknown): void;
  /** The content as a value of the core. It throws `InputError` while the content is unfinished. */
  read(snapshot: Snapshot): Value;
}

/** Turns a snapshot of one version into one of the next. A kind lists them from version 1 on. */
export type Migration = (snapshot: Record<string, unknown>) => Record<string, unknown>;

const versioned = z.looseObject({ version: z.int().positive() });

export function parseSnapshot<Snapshot>(
  json: unknown,
  schema: z.ZodType<Snapshot>,
  migrations: readonly Migration[],
): Snapshot {
  const checked = <Value>({ data, error }: z.ZodSafeParseResult<Value>) =>
    error ? refuse(messages.damaged({ field: error.issues[0]!.path.join('.') || 'JSON' })) : data;
  const stored = checked(versioned.safeParse(json));
  const version = migrations.length + 1;
  if (stored.version > version) refuse(messages.newer({ version: stored.version }));
  const migrated = migrations
    .slice(stored.version - 1)
    .reduce<Record<string, unknown>>((snapshot, migrate) => migrate(snapshot), stored);
  return checked(schema.safeParse({ ...migrated, version }));
}

/** Notes in the document itself which format its shared types are in. */
export function stampVersion(doc: Y.Doc, version: number): void {
  doc.getMap('meta').set('version', version);
}
