// A backup is gzipped text: a line of JSON with the header, the rows of each table in turn as `COPY` writes them,
// and a line with the SHA-256 of all before it. The header counts the rows, and a row is one line.
import { z } from 'zod';

export const FORMAT = 'sintez-backup';
export const VERSION = 1;

/** What every version of the header will have. */
export const signatureSchema = z.object({ format: z.literal(FORMAT), version: z.int(), release: z.string() });

export const headerSchema = signatureSchema.extend({
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.int().min(0) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string().regex(/^-?\d+$/) })),
});

export type Header = z.infer<typeof headerSchema>;

export const lineOf = (value: object): Buffer => Buffer.from(`${JSON.stringify(value)}\n`);

export const rowsIn = (tables: Header['tables']): number => tables.reduce((sum, { rows }) => sum + rows, 0);
