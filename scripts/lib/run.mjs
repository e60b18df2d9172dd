import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
process.chdir(ROOT);

export const isRoot = (folder = '') => existsSync(folder) && realpathSync(folder) === realpathSync(ROOT);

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

// An npm that runs a script hands down its own flags, which were not meant for these installs.
const OWN_FLAGS = ['--global=false', '--location=project', '--dry-run=false', '--json=false'];

/** Installs packages in the working folder, with none of their scripts. On Windows npm is a batch file. */
export const npm = (words, options) =>
  run('npm', [...words, ...OWN_FLAGS, '--ignore-scripts', '--loglevel=error'], {
    shell: process.platform === 'win32',
    ...options,
  });

/** Ends the script with the reason alone: the tool that failed has printed the details. */
export function fail(error) {
  console.error(error.message);
  process.exit(1);
}
