// npm runs this before it packs the project, which is also how it installs from a git URL.
import { removeLinkToClone, restoreLibraries } from './lib/global-from-git.mjs';
import { fail, isRoot, node } from './lib/run.mjs';

const { env } = process;
const isInProject = isRoot(env.npm_config_local_prefix);
const isWanted =
  !isInProject || env.npm_config_global || ['pack', 'publish', 'link'].includes(env.npm_command);

// It also runs after a plain `npm install` in the project, where `npm start` and `npm test` build what they need,
// and after the one that npm makes in its clone of a git URL, which it packs next.
if (isInProject && env._PACOTE_NO_PREPARE_) removeLinkToClone();
else if (isWanted) {
  // Standard output is npm's, which prints the name of the tarball there.
  await node(['scripts/build.mjs'], { stdio: ['ignore', 2, 2] }).catch(fail);
  await restoreLibraries().catch(fail);
}
