// npm runs this before it packs the project, which is also how it installs from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fail, node, ROOT } from './lib/run.mjs';

const { env } = process;
const isRoot = (folder = '') => existsSync(folder) && realpathSync(folder) === realpathSync(ROOT);

/**
 * For `npm install --global git+…`, npm prepares its temporary clone with a second, also global, install. That puts
 * a link to the clone where the package is about to be unpacked, and the clone is then deleted. This takes it back.
 */
function removeLinkToClone() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const place = join(env.npm_config_global_prefix ?? '', modules, 'sintez');
  if (!/[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(ROOT)) return;
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() || !isRoot(place)) return;
  unlinkSync(place);
  mkdirSync(place);
}

/** It also runs after `npm install` in the project itself, where `npm start` and `npm test` build what they need. */
function isOwnInstall() {
  // npm installs a git dependency's packages in its clone first, and runs this script again to pack it.
  const isLinking = env.npm_config_global && !env._PACOTE_NO_PREPARE_;
  if (isLinking || ['pack', 'publish', 'link'].includes(env.npm_command)) return false;
  return isRoot(env.npm_config_local_prefix);
}

if (!isOwnInstall()) {
  // Standard output is npm's, which prints the name of the tarball there.
  await node(['scripts/build.mjs'], { stdio: ['ignore', 2, 2] }).catch(fail);
  removeLinkToClone();
}
