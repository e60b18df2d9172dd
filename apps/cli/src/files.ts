import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { InputError, refuse, type Message } from '@sintez/core/derivation';
import { decodeText, MAX_FILE_BYTES } from '@sintez/core/formats';
import { messages } from './messages.ts';
import { DesignError, type Source } from './terminal/diagnostics.ts';

function causeOf(error: unknown): Message | string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') return messages.notFound();
  if (code === 'EISDIR') return messages.isFolder();
  return code === 'EACCES' || code === 'EPERM' ? messages.noPermission() : message;
}

/** Stops just past the limit, which is enough for the decoder to refuse the file. */
async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-'
      ? process.stdin
      : createReadStream(file, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    refuse(messages.cannotRead({ file, cause: causeOf(error) }));
  }
  return Buffer.concat(chunks);
}

/** Does work on a file's content, so that its refusals name the file. */
export function inSource<Result>(source: Source, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new DesignError(error, source) : error;
  }
}

/** The text of a file, or of standard input for `-`. */
export async function readSource(file: string): Promise<Source> {
  const bytes = await readBytes(file);
  const name = file === '-' ? 'stdin' : file;
  return { name, text: inSource({ name, text: '' }, () => decodeText(bytes)) };
}

export async function emit(text: string | Uint8Array, file?: string): Promise<void> {
  if (file === undefined || file === '-') return void process.stdout.write(text);
  await writeFile(file, text).catch((error) => refuse(messages.cannotWrite({ file, cause: causeOf(error) })));
}

export const jsonText = (value: unknown): string => `${JSON.stringify(value)}\n`;
