import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { refuse } from '@sintez/core/derivation';
import { backupMessages as messages } from './messages.ts';

async function sync(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** Compresses into a draft that only its owner can read, which takes the file's place once it is whole and on disk. */
export async function writeWhole(file: string, content: AsyncIterable<Buffer>, signal?: AbortSignal) {
  const target = await realpath(file).catch(() => file);
  // Renaming would replace a device or a pipe as readily as a file.
  if ((await stat(target).catch(() => undefined))?.isFile() === false) refuse(messages.notFile({ file }));
  const draft = `${target}.${randomBytes(4).toString('hex')}.part`;
  const output = createWriteStream(draft, { flags: 'wx', mode: 0o600 });
  const closed = new Promise<void>((resolve) => output.once('close', resolve));
  try {
    await pipeline(content, createGzip({ level: 3, chunkSize: 1 << 16 }), output, { signal });
    await sync(draft, 'r+');
    await rename(draft, target);
  } catch (error) {
    await closed;
    await rm(draft, { force: true }).catch(() => {});
    if (signal?.aborted) refuse(messages.interrupted());
    const { syscall, code = '' } = error as NodeJS.ErrnoException;
    if (syscall && /^E(ACCES|DQUOT|FBIG|IO|ISDIR|NAMETOOLONG|NOENT|NOSPC|NOTDIR|PERM|ROFS)$/.test(code))
      refuse(messages.cannotWrite({ file, code }));
    throw error;
  }
  // Windows cannot sync a folder.
  await sync(dirname(target), 'r').catch(() => {});
}
