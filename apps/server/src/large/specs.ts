import type { Specification } from '@sintez/core/boolean';
import { hashOf } from '../database/hash.ts';
import { contentOf, readingOf, specOf, type DesignRow } from '../documents/content.ts';
import type { Job } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import type { CompactSpec } from './large-tasks.ts';

export const compactOf = async (row: DesignRow, context: Context) =>
  context.compute('compact', await contentOf(row, context));

export const hasTables = (spec: Specification | CompactSpec): spec is Specification => 'outputs' in spec;

/** What a search for a circuit starts from, which decides its engine. */
export async function circuitSpecOf(row: DesignRow, context: Context) {
  const compact = await compactOf(row, context);
  return compact?.isLarge ? compact.spec : specOf(row, context);
}

export async function coverSpecOf(row: DesignRow, context: Context) {
  const compact = await compactOf(row, context);
  return compact && 'pla' in compact.spec ? compact.spec : specOf(row, context);
}

/** Whether the job's document still holds its design, in the form that the job took it in. */
export async function holdsDesign(job: Job, spec: Specification | CompactSpec, context: Context) {
  if (!job.documentId) return true;
  const document = await context.loaders.document(job.documentId);
  const now = document && (await (hasTables(spec) ? readingOf : compactOf)(document, context))?.spec;
  return !!now && hashOf(now) === job.designHash;
}
