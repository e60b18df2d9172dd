import { spawn } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
process.chdir(ROOT);

// Nothing that these scripts start may call home.
Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1' });

/** Runs a command from the project's root and rejects if it fails. A `quiet` one is heard only then. */
export function run(command, words, { quiet, ...options } = {}) {
  const child = spawn(command, words, {
    stdio: quiet ? 'pipe' : 'inherit',
    ...options,
    env: { ...process.env, ...options.env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      if (status === 0) resolve();
      else
        reject(
          new Error(`${output}${[command, ...words].join(' ')} ended with ${signal ?? `status ${status}`}`),
        );
    });
  });
}

export const node = (words, options) => run(process.execPath, words, options);

/** Ends the script with the reason alone: the tool that failed has printed the details. */
export function fail(error) {
  console.error(error.message);
  process.exit(1);
}
