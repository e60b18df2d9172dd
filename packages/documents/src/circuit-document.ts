import { pinKey, type Diagram, type Wire } from '@sintez/core/diagram';
import type * as Y from 'yjs';
import { z } from 'zod';
import { diagramShape, drivers, parts, tests } from './circuit-records.ts';
import { parseSnapshot, stampVersion, type KindDefinition, type Migration } from './kind.ts';

const migrations: Migration[] = [];
const version = migrations.length + 1;

const schema = z.object({ kind: z.literal('CIRCUIT'), version: z.number(), ...diagramShape });

export type CircuitSnapshot = z.infer<typeof schema>;

export const circuitSnapshot = (diagram: Diagram): CircuitSnapshot => ({
  kind: 'CIRCUIT',
  version,
  ...diagram,
});

function snapshot(doc: Y.Doc): CircuitSnapshot {
  const own = parts.read(doc);
  const present = new Set(own.map(({ id }) => id));
  // A wire to a part that a teammate removed meanwhile is kept unseen, and comes back with the part on undo.
  const wires = drivers.read(doc).flatMap(([key, from]): Wire[] => {
    const [part, pin] = key.split('.') as [string, string];
    return present.has(part) && present.has(from.part) ? [{ from, to: { part, pin } }] : [];
  });
  return circuitSnapshot({
    parts: own,
    wires,
    tests: tests.read(doc).map(([id, test]) => ({ ...test, id })),
  });
}

function restore(doc: Y.Doc, diagram: Diagram, origin?: unknown): void {
  doc.transact(() => {
    parts.replace(doc, diagram.parts);
    drivers.replace(
      doc,
      diagram.wires.map(({ from, to }) => [pinKey(to), from]),
    );
    tests.replace(
      doc,
      diagram.tests.map((test) => [test.id, test]),
    );
  }, origin);
}

/** A drawn circuit, in the flat maps `parts`, `places`, `wires` and `tests`. */
export const circuitDocument: KindDefinition<CircuitSnapshot, Diagram> = {
  version,
  seed(doc, content) {
    stampVersion(doc, version);
    if (content) restore(doc, content);
  },
  snapshot,
  parse: (json) => parseSnapshot(json, schema, migrations),
  restore,
  read: ({ parts: own, wires, tests: saved }) => ({ parts: own, wires, tests: saved }),
};
