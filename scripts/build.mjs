// npm run build [-- STEP...]
import { fail } from './lib/run.mjs';
import { build } from './lib/steps.mjs';

await build(...process.argv.slice(2)).catch(fail);
