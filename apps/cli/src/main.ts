import { report } from './failure.ts';
import { localeOf } from './language.ts';
import { createProgram } from './program.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

const locale = localeOf(process.argv.slice(2), process.env);
try {
  await createProgram(locale).parseAsync();
} catch (error) {
  const status = report(error, locale);
  // A server that failed half-way may still hold sockets, which would keep the process alive.
  if (status) process.stderr.write('', () => process.exit(status));
}
