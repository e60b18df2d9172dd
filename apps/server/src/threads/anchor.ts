import { lineFinder, linePinSchema, pinLine, sourceOf } from '@sintez/documents';
import type * as Y from 'yjs';
import { z } from 'zod';

export const MAX_PART_NAME = 200;

export const partAnchorSchema = z.object({
  kind: z.literal('part'),
  id: z.string().regex(/^[\w-]{1,40}$/),
  name: z.string().max(MAX_PART_NAME),
});

const anchorSchema = z.union([partAnchorSchema, linePinSchema.extend({ kind: z.literal('line') })]);

/** What `Thread.anchor` holds. A thread on the whole document has none. */
export type Anchor = z.infer<typeof anchorSchema>;

export const readAnchor = (stored: unknown): Anchor | undefined => anchorSchema.safeParse(stored).data;

/** An anchor that means the same in a copy of the document, whose characters have other ids. */
export const portableAnchorSchema = z
  .discriminatedUnion('kind', [
    partAnchorSchema,
    z.object({
      kind: z.literal('line'),
      line: z.int().positive().nullable(),
      quote: linePinSchema.shape.quote,
    }),
  ])
  .nullable();

type PortableAnchor = z.infer<typeof portableAnchorSchema>;

export function portableAnchor(stored: unknown, doc: Y.Doc): PortableAnchor {
  const anchor = readAnchor(stored);
  if (anchor?.kind !== 'line') return anchor ?? null;
  return { kind: 'line', line: lineFinder(sourceOf(doc))(anchor) ?? null, quote: anchor.quote };
}

export function storedAnchor(anchor: PortableAnchor, doc: Y.Doc): Anchor | undefined {
  if (anchor?.kind !== 'line') return anchor ?? undefined;
  const pin = anchor.line === null ? undefined : pinLine(sourceOf(doc), anchor.line);
  return { kind: 'line', ...pin, quote: anchor.quote };
}
