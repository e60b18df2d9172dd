// `npm install --global git+…` prepares its temporary clone with a second npm, which inherits `--global`. That one
// replaces the package's folder, and the libraries that are being unpacked in it, by a link to the clone, which is
// then deleted. These two steps undo that.
import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRoot, npm } from './run.mjs';

const MARK = '.cache/libraries-lost';

const place = join(
  process.env.npm_config_global_prefix ?? '',
  process.platform === 'win32' ? '' : 'lib',
  'node_modules/sintez',
);

/** Under the second npm. */
export function removeLinkToClone() {
  if (!isRoot(place) || !lstatSync(place).isSymbolicLink()) return;
  unlinkSync(place);
  mkdirSync(place);
  mkdirSync('.cache', { recursive: true });
  writeFileSync(MARK, '');
}

/** Under the first npm, which goes on to unpack the package beside them. */
export async function restoreLibraries() {
  if (!existsSync(MARK)) return;
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  rmSync(join(place, 'node_modules'), { recursive: true, force: true });
  writeFileSync(join(place, 'package.json'), JSON.stringify({ dependencies }));
  await npm(['install', '--no-package-lock', '--no-audit'], { cwd: place, quiet: true });
}
