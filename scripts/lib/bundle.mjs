import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

// What an installed package can import. Any other library is bundled.
const external = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies);

/**
 * Our own code and the small libraries of the core are bundled, so that a command starts quickly. The libraries
 * of the server and of reports stay in node_modules, and splitting keeps them out of the other commands.
 */
export const bundleOptions = (main, outdir) => ({
  entryPoints: { main, worker: 'apps/server/src/jobs/worker.ts' },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  external,
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  logLevel: 'warning',
});

export async function bundleCli() {
  const outdir = 'apps/cli/dist';
  const { metafile } = await build({ ...bundleOptions('apps/cli/src/main.ts', outdir), metafile: true });
  // Old chunks go only now, so that a failed build leaves a working command.
  const fresh = new Set(Object.keys(metafile.outputs).map((file) => resolve(file)));
  for (const name of readdirSync(outdir))
    if (!fresh.has(resolve(outdir, name))) rmSync(resolve(outdir, name));
}

export async function bundleLibrary() {
  const outdir = 'apps/library/dist';
  const entryPoints = ['apps/library/src/index.ts'];
  await build({ ...bundleOptions('', outdir), entryPoints, splitting: false, sourcemap: false });
  const { libraryDeclarations } = await import('./declarations.mjs');
  writeFileSync(`${outdir}/index.d.ts`, libraryDeclarations());
}
