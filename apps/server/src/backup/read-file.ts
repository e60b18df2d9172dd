import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { refuse } from '@sintez/core/derivation';
import { FORMAT, headerSchema, lineOf, rowsIn, signatureSchema, VERSION, type Header } from './format.ts';
import { backupMessages as messages } from './messages.ts';

const NEWLINE = 10;
const MAX_HEADER_BYTES = 1 << 20;

/** The next `count` rows, in pieces of any size. */
export type Rows = (count: number) => AsyncIterable<Buffer>;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function headerIn(line: string, file: string): Header {
  if (!line.startsWith(`{"format":"${FORMAT}"`)) refuse(messages.notBackup({ file }));
  const json = parsed(line);
  const signature = signatureSchema.safeParse(json).data;
  if (signature && signature.version > VERSION) refuse(messages.newer(signature));
  return headerSchema.safeParse(json).data ?? refuse(messages.damaged({ file }));
}

/** Lends the content to `use`, which must take every row. It returns only if the file has proved whole. */
export async function readBackup<Result>(
  file: string,
  use: (header: Header, rows: Rows) => Promise<Result>,
): Promise<Result> {
  const cannotRead = ({ code = '' }: NodeJS.ErrnoException) => refuse(messages.cannotRead({ file, code }));
  if (!(await stat(file).catch(cannotRead)).isFile()) refuse(messages.notFile({ file }));
  const text = pipeline(createReadStream(file), createGunzip({ chunkSize: 1 << 16 }), () => {});
  const chunks: AsyncIterator<Buffer, undefined> = text[Symbol.asyncIterator]();
  const hash = createHash('sha256');
  let rest: Buffer = Buffer.alloc(0);

  async function hasMore(): Promise<boolean> {
    if (rest.length) return true;
    const { value } = await chunks.next().catch((error: NodeJS.ErrnoException) => {
      if (error.syscall) return cannotRead(error);
      const isGzip = error.message !== 'incorrect header check';
      return refuse(isGzip ? messages.damaged({ file }) : messages.notBackup({ file }));
    });
    rest = value ?? rest;
    return value !== undefined;
  }

  async function* lines(count: number): AsyncGenerator<Buffer> {
    for (let left = count; left > 0;) {
      if (!(await hasMore())) refuse(messages.damaged({ file }));
      let end = 0;
      while (left > 0 && end < rest.length) {
        const at = rest.indexOf(NEWLINE, end);
        if (at >= 0) left--;
        end = at >= 0 ? at + 1 : rest.length;
      }
      const piece = rest.subarray(0, end);
      rest = rest.subarray(end);
      hash.update(piece);
      yield piece;
    }
  }

  async function line(): Promise<Buffer> {
    let whole = Buffer.alloc(0);
    for await (const piece of lines(1)) {
      whole = Buffer.concat([whole, piece]);
      if (whole.length > MAX_HEADER_BYTES) break;
    }
    return whole;
  }

  try {
    const result = await use(headerIn((await line()).toString(), file), lines);
    const expected = lineOf({ sha256: hash.copy().digest('hex') });
    if (!expected.equals(await line()) || (await hasMore())) refuse(messages.damaged({ file }));
    return result;
  } finally {
    text.destroy();
  }
}

export async function skip(rows: AsyncIterable<Buffer>): Promise<void> {
  for await (const piece of rows) void piece;
}

/** Reads the file through, so that a bad one is refused before the database is touched. */
export const checkBackup = (file: string): Promise<Header> =>
  readBackup(file, async (header, rows) => {
    await skip(rows(rowsIn(header.tables)));
    return header;
  });
