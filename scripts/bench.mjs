// npm run bench [-- NAME...]
import { fail, node } from './lib/run.mjs';
import { build } from './lib/steps.mjs';

await build('cli', 'web').catch(fail);
await node(['--import', 'tsx', 'tests/bench/run.ts', ...process.argv.slice(2)]).catch(fail);
