import { readFunctionText, type FunctionDesign } from '@sintez/core/formats';
import { z } from 'zod';
import { replaceLines } from './changes/replace-lines.ts';
import { parseSnapshot, stampVersion, type KindDefinition, type Migration } from './kind.ts';
import { sourceOf, withPlainLineEnds } from './source.ts';

const migrations: Migration[] = [];
const version = migrations.length + 1;

const schema = z.object({ kind: z.literal('FUNCTION'), version: z.number(), source: z.string() });

export type FunctionSnapshot = z.infer<typeof schema>;

export const functionSnapshot = (source: string): FunctionSnapshot => ({ kind: 'FUNCTION', version, source });

/** Function text in the `Y.Text` named `source`. */
export const functionDocument: KindDefinition<FunctionSnapshot, FunctionDesign> = {
  version,
  seed(doc, content) {
    doc.transact(() => {
      stampVersion(doc, version);
      sourceOf(doc).insert(0, withPlainLineEnds(content?.source ?? ''));
    });
  },
  snapshot: (doc) => functionSnapshot(sourceOf(doc).toString()),
  parse: (json) => parseSnapshot(json, schema, migrations),
  restore(doc, { source }, origin) {
    doc.transact(() => replaceLines(sourceOf(doc), withPlainLineEnds(source)), origin);
  },
  read: ({ source }) => readFunctionText(source),
};
