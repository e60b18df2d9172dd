import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { projectPath } from '../../apps/server/src/paths.ts';

/** As in a user's shell: what the npm that runs the tests put into the environment is left out. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|.*proxy)$)|NODE_(ENV|PATH)$|SINTEZ_|DATABASE_URL$|REDIS_URL$|FORCE_COLOR$|VITEST|TEST$)/.test(
        name,
      ),
  ),
);

export const run = async (command: string, words: string[], cwd: string, settings = {}) =>
  (await promisify(execFile)(command, words, { cwd, env: { ...env, ...settings }, maxBuffer: 2 ** 26 }))
    .stdout;

async function packed(folder: string) {
  const words = ['pack', '--ignore-scripts', '--loglevel=error', '--pack-destination', folder];
  return join(folder, (await run('npm', words, projectPath())).trim());
}

/**
 * Installs Sintez into a new project under `folder`, and returns the project. `pack` takes the tree as it was
 * built, with no scripts. `git` takes the last commit, which npm builds.
 */
export async function installInto(folder: string, source: string) {
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const words =
    source === 'git' ? [`git+file://${projectPath()}`] : [await packed(folder), '--ignore-scripts'];
  await run('npm', ['install', ...words, '--prefer-offline', '--no-audit', '--no-fund'], project);
  return project;
}
