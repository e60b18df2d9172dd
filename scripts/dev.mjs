// Serves the pages with Next's live reload, and passes the rest to a server that restarts when its source changes.
import { once } from 'node:events';
import { watch } from 'node:fs';
import { createServer } from 'node:http';
import { fail, node } from './lib/run.mjs';
import { install } from './lib/steps.mjs';

const SERVER_PATHS = /^\/(api|collab|graphql|healthz)([/?]|$)/;
const hostname = process.env.HOST || '127.0.0.1';
const port = Number(process.env.PORT || 3000);
const url = process.env.SINTEZ_URL || `http://${hostname}:${port}`;

/** Keeps the generated types in step with the schemas and the pages' operations. A mistake in them ends nothing. */
async function generateOnChange() {
  let running = Promise.resolve();
  let timer;
  const generate = () =>
    (running = running.then(() => node(['scripts/build.mjs', 'prisma', 'graphql'])).catch(() => {}));
  for (const folder of ['prisma', 'graphql', 'apps/web/src']) {
    watch(folder, { recursive: true }, (_event, file) => {
      if (!/\.(prisma|graphql|tsx?)$/.test(file) || file.includes('generated')) return;
      clearTimeout(timer);
      timer = setTimeout(generate, 1000);
    });
  }
  await generate();
}

await install().catch(fail);
await generateOnChange();

const { watchServer } = await import('./lib/dev-server.mjs');
const server = await watchServer(url);
const { default: next } = await import('next');
const nextSockets = createServer();
const web = next({ dir: 'apps/web', dev: true, hostname, port, httpServer: nextSockets });
await web.prepare();
const pages = web.getRequestHandler();

const front = createServer((request, response) =>
  (SERVER_PATHS.test(request.url) ? server.forward : pages)(request, response),
).on('upgrade', (request, socket, head) => {
  if (SERVER_PATHS.test(request.url)) server.forwardSocket(request, socket, head);
  else nextSockets.emit('upgrade', request, socket, head);
});
await once(front.listen(port, hostname), 'listening').catch(fail);
console.log(`Sintez is running at ${url}`);

for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => server.stop().then(() => process.exit(0)));
