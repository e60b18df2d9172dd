import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { SINTEZ } from '../support/process.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Runs the command in English, in a folder that holds `files`. `stdin` is what it reads unless a run gives another. */
export function useCommand({ files = {}, stdin = '' } = {}) {
  const folder = scratchFolder();
  afterAll(folder.remove);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder.path, name), text);
  function sintez(words, input = stdin, env = {}) {
    const list = Array.isArray(words) ? words : words.split(' ').filter(Boolean);
    return spawnSync(process.execPath, [SINTEZ, ...list], {
      input,
      cwd: folder.path,
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'en_US.UTF-8', ...env },
    });
  }
  const json = (words, input) => JSON.parse(sintez(`${words} --json`, input).stdout);
  return { folder: folder.path, sintez, json };
}
