import { z } from 'zod';
import { replaceLines } from './changes/replace-lines.ts';
import { parseSnapshot, stampVersion, type KindDefinition, type Migration } from './kind.ts';
import { sourceOf, withPlainLineEnds } from './source.ts';

export type TextSnapshot<Kind> = { kind: Kind; version: number; source: string };

/** A kind whose whole content is the `Y.Text` named `source`. */
export function textKind<Kind extends string, Value>(
  kind: Kind,
  read: (source: string) => Value,
  migrations: readonly Migration[] = [],
) {
  const version = migrations.length + 1;
  const schema = z.object({ kind: z.literal(kind), version: z.number(), source: z.string() });
  const snapshot = (source: string): TextSnapshot<Kind> => ({ kind, version, source });
  const definition: KindDefinition<TextSnapshot<Kind>, Value> = {
    version,
    seed(doc, content) {
      doc.transact(() => {
        stampVersion(doc, version);
        sourceOf(doc).insert(0, withPlainLineEnds(content?.source ?? ''));
      });
    },
    snapshot: (doc) => snapshot(sourceOf(doc).toString()),
    parse: (json) => snapshot(parseSnapshot<{ source: string }>(json, schema, migrations).source),
    restore(doc, { source }, origin) {
      doc.transact(() => replaceLines(sourceOf(doc), withPlainLineEnds(source)), origin);
    },
    read: ({ source }) => read(source),
  };
  return { definition, snapshot };
}
