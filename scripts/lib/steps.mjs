import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { filesUnder, fingerprint } from './fingerprint.mjs';
import { makeWebPortable } from './portable-web.mjs';
import { node, npm } from './run.mjs';

const STAMPS = '.cache/steps';

/** npm notes what it installed, so an installation made by hand counts too. */
function isInstalled() {
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const packagesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      !path.includes('node_modules/') || (installed[path] ? installed[path].version === version : optional),
  );
}

const filesWithOperations = () =>
  filesUnder('apps/web/src').filter((file) => readFileSync(file).includes('graphql('));

/** A step runs when one of its outputs is missing, or its inputs or those of a step it needs have changed. */
const STEPS = {
  prisma: {
    inputs: ['package-lock.json', 'prisma/schema.prisma'],
    outputs: ['apps/server/src/generated/prisma/client.ts'],
    // Prisma downloads its schema engine unless told of one. `generate` never runs it, so any executable will do.
    make: () =>
      node(['node_modules/prisma/build/index.js', 'generate', '--no-hints'], {
        env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
        quiet: true,
      }),
  },
  graphql: {
    inputs: ['package-lock.json', 'codegen.ts', 'graphql/schema', ...filesWithOperations()],
    outputs: ['apps/server/src/generated/resolvers.ts', 'apps/web/src/generated'],
    make: () => node(['node_modules/@graphql-codegen/cli/esm/bin.js', '--errors-only'], { quiet: true }),
  },
  cli: {
    needs: ['prisma'],
    inputs: ['apps/cli', 'apps/server', 'packages', 'scripts/lib/bundle.mjs'],
    outputs: ['apps/cli/dist/main.js'],
    make: async () => (await import('./bundle.mjs')).bundleCli(),
  },
  library: {
    inputs: [
      'package-lock.json',
      'apps/library',
      'packages',
      'scripts/lib/bundle.mjs',
      'scripts/lib/declarations.mjs',
    ],
    outputs: ['apps/library/dist/index.js', 'apps/library/dist/index.d.ts'],
    make: async () => (await import('./bundle.mjs')).bundleLibrary(),
  },
  web: {
    needs: ['graphql'],
    inputs: ['apps/web', 'packages', 'scripts/lib/portable-web.mjs'],
    outputs: ['apps/web/.next/BUILD_ID'],
    async make() {
      await node(['node_modules/next/dist/bin/next', 'build', 'apps/web'], {
        env: { NODE_ENV: 'production' },
      });
      makeWebPortable();
    },
  },
};

const inputsOf = (name) => [...STEPS[name].inputs, ...(STEPS[name].needs ?? []).flatMap(inputsOf)];

async function runStep(name) {
  const { outputs, make } = STEPS[name];
  const stamp = `${STAMPS}/${name}`;
  const wanted = fingerprint(inputsOf(name));
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === wanted) return;
  console.error(`Building: ${name}`);
  rmSync(stamp, { force: true });
  await make();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, wanted);
}

export async function install() {
  if (isInstalled()) return;
  console.error('Installing packages');
  await npm(['ci', '--include=dev', '--include=optional']);
}

/** Installs the packages and brings the named steps, or all of them, up to date. */
export async function build(...names) {
  const known = Object.keys(STEPS);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no step "${unknown}". The steps are: ${known.join(', ')}.`);
  await install();
  const wanted = names.length ? names.flatMap((name) => [...(STEPS[name].needs ?? []), name]) : known;
  for (const name of new Set(wanted)) await runStep(name);
}
