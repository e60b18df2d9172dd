import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const BUILD = 'apps/web/.next';

function rewrite(file, change) {
  const before = readFileSync(file, 'utf8');
  const after = change(before);
  if (after !== before) writeFileSync(file, after);
}

/** Turbopack imports an external package through a link named `NAME-HASH`, and a tarball holds no links. */
function importByName() {
  const links = join(BUILD, 'node_modules');
  if (!existsSync(links)) return;
  const aliases = readdirSync(links).flatMap((name) =>
    name.startsWith('@') ? readdirSync(join(links, name)).map((own) => `${name}/${own}`) : name,
  );
  const unalias = (text) =>
    aliases.reduce((own, alias) => own.replaceAll(alias, alias.replace(/-[\da-f]+$/, '')), text);
  for (const name of readdirSync(join(BUILD, 'server'), { recursive: true }))
    if (name.endsWith('.js')) rewrite(join(BUILD, 'server', name), unalias);
  rmSync(links, { recursive: true });
}

/** Next records the folder that it built in, but serves from the one that it is given. */
function forgetFolder() {
  const folder = JSON.stringify(resolve()).slice(0, -1);
  for (const ending of ['js', 'json'])
    rewrite(join(BUILD, `required-server-files.${ending}`), (text) => text.replaceAll(folder, '".'));
}

/** Lets the built pages run from any folder. The checkout runs the same files as an installed package. */
export function makeWebPortable() {
  importByName();
  forgetFolder();
}
