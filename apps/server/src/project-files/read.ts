import { InputError, refuse, type Locale, type Message } from '@sintez/core/derivation';
import { parseJson } from '@sintez/core/formats';
import { kindOf, type DocumentKind } from '@sintez/documents';
import { z } from 'zod';
import { designKind } from '../documents/kinds/index.ts';
import { MAX_OPEN_THREADS } from '../threads/limits.ts';
import { fileSchema, FORMAT, LIMITS, VERSION, type ProjectFile } from './format.ts';
import { projectFileMessages as messages } from './messages.ts';

const refuseAt = (path: PropertyKey[], problem: Message | string): never =>
  refuse(messages.at({ path: z.core.toDotPath(path), problem }));

function contentAt(path: PropertyKey[], kind: DocumentKind, json: unknown) {
  try {
    const snapshot = kindOf(kind).parse(json);
    designKind(kind).checkNew(snapshot);
    return snapshot;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuseAt([...path, 'content'], error.diagnostics[0].message);
  }
}

/** Checks all of a file, so that storing it cannot fail halfway. */
export function readProjectFile({ text, locale }: { text: string; locale: Locale }): ProjectFile {
  const json = parseJson(text, ({ line, column }) =>
    text.trimStart().startsWith('{') ? messages.brokenJson({ line, column }) : messages.notJson(),
  );
  const checked = <Value>(schema: z.ZodType<Value>): Value => {
    const { data, error } = schema.safeParse(json, { error: z.locales[locale]().localeError });
    return error ? refuseAt(error.issues[0]!.path, error.issues[0]!.message) : data;
  };
  if (!z.object({ format: z.literal(FORMAT) }).safeParse(json).success)
    refuse(messages.otherFormat({ format: FORMAT }));
  const { version } = checked(z.object({ version: z.int().positive() }));
  if (version > VERSION) refuse(messages.newer({ version }));
  if (checked(z.object({ documents: z.array(z.unknown()) })).documents.length > LIMITS.documents)
    refuse(messages.tooLarge(LIMITS));

  const { name, documents } = checked(fileSchema);
  return {
    name,
    documents: documents.map((document, at) => {
      const path = ['documents', at];
      const { id, content, versions, threads } = document;
      if (documents.findIndex((other) => other.id === id) < at)
        refuseAt([...path, 'id'], messages.sameId({ id }));
      if (threads.filter(({ resolvedAt }) => !resolvedAt).length > MAX_OPEN_THREADS)
        refuseAt([...path, 'threads'], messages.openThreads({ most: MAX_OPEN_THREADS }));
      return {
        ...document,
        content: contentAt(path, content.kind, content),
        versions: versions?.map((one, number) => ({
          ...one,
          content: contentAt([...path, 'versions', number], content.kind, one.content),
        })),
      };
    }),
  };
}
