import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { InputError, refuse, type Locale, type Message } from '@sintez/core/derivation';
import {
  decodeText,
  MAX_FILE_BYTES,
  readDesign,
  readFunctionText,
  type FunctionDesign,
} from '@sintez/core/formats';
import { messages } from './messages.ts';
import { describe, DesignError } from './terminal/diagnostics.ts';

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

/** No file name holds a null character. */
const VARIANT = '\0';

export const variantAsDesign = (id: string): string => VARIANT + id;

async function loadVariant(id: string, locale: Locale): Promise<FunctionDesign> {
  const { variantById, variantSource } = await import('@sintez/coursework/variants');
  const variant = variantById(id);
  const doubts = [
    ...variant.notes,
    ...(variant.inferred ? [messages.inferredVariant({ id: variant.id })] : []),
  ];
  process.stderr.write(
    describe(
      doubts.map((message) => ({ severity: 'warning', message })),
      locale,
    ),
  );
  return readFunctionText(variantSource(variant, locale));
}

/** Reads a file, a variant, or standard input for `-`, and prints its warnings. */
export async function loadDesign(file: string, locale: Locale): Promise<FunctionDesign> {
  if (file.startsWith(VARIANT)) return loadVariant(file.slice(VARIANT.length), locale);
  const bytes = await readBytes(file);
  const source = { name: file === '-' ? 'stdin' : file, text: '' };
  try {
    source.text = decodeText(bytes);
    const design = readDesign(source.text, file);
    process.stderr.write(describe(design.warnings, locale, source));
    return design;
  } catch (error) {
    throw error instanceof InputError ? new DesignError(error, source) : error;
  }
}

export async function emit(text: string | Uint8Array, file?: string): Promise<void> {
  if (file === undefined || file === '-') return void process.stdout.write(text);
  await writeFile(file, text).catch((error) => refuse(messages.cannotWrite({ file, cause: causeOf(error) })));
}

export const jsonText = (value: unknown): string => `${JSON.stringify(value)}\n`;
