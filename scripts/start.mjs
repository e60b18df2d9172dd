import { fail } from './lib/run.mjs';
import { build } from './lib/steps.mjs';

await build('cli', 'web').catch(fail);
// The server runs in this very process, so that it gets the signals that npm passes on.
process.argv.splice(2, 0, 'start');
await import('../apps/cli/bin/sintez.js');
