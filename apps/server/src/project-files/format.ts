import { DOCUMENT_KINDS, type DocumentSnapshot } from '@sintez/documents';
import { z } from 'zod';
import { portableAnchorSchema } from '../threads/anchor.ts';
import { MAX_COMMENT_LENGTH, MAX_THREAD_COMMENTS } from '../threads/limits.ts';

export const FORMAT = 'sintez-project';
export const VERSION = 1;
export const LIMITS = { megabytes: 32, documents: 1000 };
export const MAX_BYTES = LIMITS.megabytes * 2 ** 20;

/** Postgres cannot store U+0000 in text. */
const text = (most: number) =>
  z
    .string()
    .max(most)
    .regex(/^[^\0]*$/);
const title = text(200).trim().min(1);
const person = text(1000);
const moment = z.iso.datetime({ offset: true }).regex(/^[12]/);
/** Its own kind checks the rest. */
const content = z.looseObject({ kind: z.enum(DOCUMENT_KINDS) });

const version = z.object({
  name: title.nullish(),
  createdAt: moment,
  authorNames: z.array(person).default([]),
  content,
});

const comment = z.object({
  authorName: person,
  body: text(MAX_COMMENT_LENGTH).min(1),
  createdAt: moment,
  editedAt: moment.nullish(),
});

const thread = z.object({
  anchor: portableAnchorSchema,
  createdAt: moment,
  resolvedAt: moment.nullish(),
  comments: z.array(comment).min(1).max(MAX_THREAD_COMMENTS),
});

const document = z.object({
  id: z.string().min(1),
  title,
  createdAt: moment.optional(),
  updatedAt: moment.optional(),
  content,
  versions: z.array(version).optional(),
  threads: z.array(thread).default([]),
});

export const fileSchema = z.object({ name: title, documents: z.array(document) });

type Checked<Holder> = Omit<Holder, 'content' | 'versions'> & { content: DocumentSnapshot };

export type FiledDocument = Checked<z.infer<typeof document>> & {
  versions?: Checked<z.infer<typeof version>>[];
};

export interface ProjectFile {
  name: string;
  documents: FiledDocument[];
}
