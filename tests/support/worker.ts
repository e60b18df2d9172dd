// Vitest's global set-up. A thread or a server that compiles the sources by itself takes seconds to start, and tests start dozens.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { bundleOptions } from '../../scripts/lib/bundle.mjs';

export default async function setup({ provide }) {
  // From here the bundle finds the libraries that it leaves out.
  const cache = resolve('.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(resolve(cache, 'sintez-worker-'));
  writeFileSync(resolve(folder, 'package.json'), '{ "type": "module" }');
  const options = bundleOptions('', folder);
  await build({ ...options, entryPoints: { ...options.entryPoints, main: 'apps/server/src/dev.ts' } });
  provide('serverWithoutPages', resolve(folder, 'main.js'));
  provide('worker', pathToFileURL(resolve(folder, 'worker.js')).href);
  return () => rmSync(folder, { recursive: true });
}
