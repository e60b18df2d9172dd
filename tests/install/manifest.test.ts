import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const root = read('package.json');
const locked = read('package-lock.json').packages;
const librariesOf = (...workspaces) =>
  workspaces
    .flatMap((workspace) => Object.entries(read(`${workspace}/package.json`).dependencies))
    .filter(([name]) => !name.startsWith('@sintez/'));

/** Plain JavaScript that reads no file of its own, so it can go into the bundle. */
const BUNDLED = ['better-auth', 'commander', 'diff', 'elkjs', 'fast-xml-parser', 'intl-messageformat'];

it('lists the libraries that the workspaces run, at their versions', () => {
  const packages = readdirSync('packages').map((name) => `packages/${name}`);
  const used = librariesOf('apps/cli', 'apps/library', 'apps/server', ...packages);
  const spelt = (entries) => new Set(entries.map((entry) => entry.join('@')));
  expect(spelt(Object.entries(root.dependencies))).toEqual(
    spelt(used.filter(([name]) => !BUNDLED.includes(name))),
  );
  // The pages are built against these, and run with the server's.
  for (const [name, version] of librariesOf('apps/web'))
    expect(root.dependencies[name] ?? version, name).toBe(version);
});

it('lists no library that the command never loads', () => {
  const bundle = readdirSync('apps/cli/dist')
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(`apps/cli/dist/${name}`, 'utf8'))
    .join('');
  const named = new Set([...bundle.matchAll(/"((?:@[\w-]+\/)?[\w.-]+)["/]/g)].map(([, name]) => name));
  // Next loads React, and the path of a font is put together from parts.
  const isIndirect = (name) => /^(react|react-dom|@expo-google-fonts\/.*)$/.test(name);
  expect(Object.keys(root.dependencies).filter((name) => !named.has(name) && !isIndirect(name))).toEqual([]);
});

it('has one version, which the command and the backups state', () => {
  for (const app of ['cli', 'server']) expect(read(`apps/${app}/package.json`).version).toBe(root.version);
});

it("installs neither Prisma's downloader nor a script that is not turned off", () => {
  const nameOf = (path) => path.split('node_modules/').at(-1);
  const entries = Object.entries(locked).filter(([path]) => path.includes('node_modules/'));
  const downloaders = entries.filter(([path]) => /^@prisma\/(engines|fetch-engine)$/.test(nameOf(path)));
  expect(downloaders.map(([, entry]) => entry)).toEqual([{ resolved: 'scripts/prisma-engines', link: true }]);
  for (const [path, { hasInstallScript }] of entries)
    if (hasInstallScript) expect(root.allowScripts[nameOf(path)], path).toBe(false);
});
