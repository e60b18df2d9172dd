import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A temporary folder that Postgres can reach even when the tests run as root. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'sintez-test-'));
  chmodSync(path, 0o755);
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** It is there while the embedded Postgres of a data folder runs. */
export const postgresLockFile = (folder: string) => join(folder, 'postgres/data/postmaster.pid');

export const postgresPid = (folder: string) => parseInt(readFileSync(postgresLockFile(folder), 'utf8'));
