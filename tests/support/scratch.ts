import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A temporary folder that Postgres can reach even when the tests run as root. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'sintez-test-'));
  chmodSync(path, 0o755);
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
