// npm test [-- VITEST ARGUMENTS]. With --system, the tests that need system packages and the built web app.
import { fail, node } from './lib/run.mjs';
import { build } from './lib/steps.mjs';

const words = process.argv.slice(2).filter((word) => word !== '--system');
const [steps, projects] = process.argv.includes('--system')
  ? [['cli', 'library', 'web'], ['system']]
  : [
      ['graphql', 'cli'],
      ['unit', 'integration'],
    ];

await build(...steps).catch(fail);
await node([
  'node_modules/vitest/vitest.mjs',
  'run',
  ...projects.map((name) => `--project=${name}`),
  ...words,
]).catch(fail);
