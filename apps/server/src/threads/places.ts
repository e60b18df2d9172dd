import { plainText, refuse } from '@sintez/core/derivation';
import { kindOf, lineFinder, linePinSchema, pinLine, sourceOf } from '@sintez/documents';
import type { Document, Thread } from '../generated/prisma/client.ts';
import type { MutationStartThreadArgs } from '../generated/resolvers.ts';
import { oncePer, oneBy } from '../graphql/batch.ts';
import type { Context } from '../graphql/context.ts';
import { line } from '../graphql/input.ts';
import { MAX_PART_NAME, partAnchorSchema, readAnchor, type Anchor } from './anchor.ts';
import { threadMessages } from './messages.ts';
import { partsOf } from './parts.ts';

/** All that a thread can be pinned to. */
const placesIn = ({ liveDocuments }: Context, { id, kind }: Document) =>
  liveDocuments.read(id, (doc) => {
    const snapshot = kindOf(kind).snapshot(doc);
    const text = sourceOf(doc);
    return {
      id,
      parts: partsOf(snapshot),
      text: 'source' in snapshot ? text : undefined,
      lineOf: lineFinder(text),
    };
  });

export async function anchorFor(
  context: Context,
  document: Document,
  { line: number, pin, partId, partName: givenName }: MutationStartThreadArgs,
): Promise<Anchor | undefined> {
  const given = [number, pin, partId].filter((place) => place != null);
  if (given.length > 1) refuse(threadMessages.onePlace());
  if (givenName != null && partId == null) refuse(threadMessages.nameWithoutPart());
  if (!given.length) return undefined;
  const { parts, text } = await placesIn(context, document);

  if (partId != null) {
    const known = parts?.get(partId);
    const name =
      givenName != null ? line(givenName) : known && plainText(known, context.locale).slice(0, MAX_PART_NAME);
    const anchor = parts && partAnchorSchema.safeParse({ kind: 'part', id: partId, name }).data;
    return anchor ?? refuse(threadMessages.noPart({ id: partId.slice(0, 100) }));
  }
  if (!text) return refuse(threadMessages.noText());
  if (number == null)
    return { kind: 'line', ...(linePinSchema.safeParse(pin).data ?? refuse(threadMessages.badPin())) };
  const last = text.toString().split('\n').length;
  return {
    kind: 'line',
    ...(pinLine(text, number) ?? refuse(threadMessages.noLine({ line: number, last }))),
  };
}

/** Reads each document once for all the threads of an answer. */
const placesLoader = (context: Context) =>
  oneBy('id', async (id) => {
    const documents = await context.prisma.document.findMany({ where: { id } });
    return Promise.all(documents.map((document) => placesIn(context, document)));
  });

const loaders = new WeakMap<Context, ReturnType<typeof placesLoader>>();

/** Where a thread is in its document as that is now. */
export async function locate(
  context: Context,
  thread: Thread,
): Promise<{ line?: number; orphaned: boolean }> {
  const anchor = readAnchor(thread.anchor);
  if (!anchor) return { orphaned: false };
  const places = await oncePer(loaders, context, () => placesLoader(context))(thread.documentId);
  if (anchor.kind === 'part') return { orphaned: !places?.parts?.has(anchor.id) };
  const number = places?.lineOf(anchor);
  return { line: number, orphaned: number === undefined };
}
