import { fork } from 'node:child_process';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { context } from 'esbuild';
import { tsImport } from 'tsx/esm/api';
import { bundleOptions } from './bundle.mjs';

const { freePort } = await tsImport('../../apps/server/src/free-port.ts', import.meta.url);
const HOST = '127.0.0.1';

/** Runs the server on a port of its own, and restarts it on the first request after a build that succeeds. */
export async function watchServer(publicUrl) {
  const port = await freePort();
  const outdir = '.cache/dev';
  let child;
  let ready = Promise.resolve();

  async function stopChild() {
    if (child?.kill()) await once(child, 'exit');
  }

  async function restart() {
    await stopChild();
    const env = { ...process.env, HOST, PORT: port, SINTEZ_URL: publicUrl };
    child = fork(`${outdir}/main.js`, { env, execArgv: ['--enable-source-maps'] });
    const started = await new Promise((resolve) =>
      child.once('message', resolve).once('exit', () => resolve(false)),
    );
    console.log(started ? 'The server has started' : 'The server failed to start; waiting for a change');
  }

  let isStale = false;
  function upToDate() {
    if (isStale) ready = ready.then(restart);
    isStale = false;
    return ready;
  }

  const onEnd = ({ errors }) => void (isStale ||= !errors.length);
  const bundler = await context({
    ...bundleOptions('apps/server/src/dev.ts', outdir),
    plugins: [{ name: 'restart', setup: (build) => build.onEnd(onEnd) }],
  });
  await bundler.watch({ delay: 1000 });

  return {
    async forward(request, response) {
      await upToDate();
      const { method, url: path, headers } = request;
      const upstream = httpRequest({ host: HOST, port, method, path, headers, agent: false }, (reply) =>
        pipeline(reply, response.writeHead(reply.statusCode, reply.headers), () => {}),
      );
      upstream.on('error', () => (response.headersSent ? response.destroy() : response.writeHead(502).end()));
      request.pipe(upstream);
    },

    async forwardSocket({ url, headers }, socket, head) {
      socket.on('error', () => {});
      await upToDate();
      const upstream = connect(port, HOST);
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      upstream.write(`GET ${url} HTTP/1.1\r\n${lines.join('')}\r\n`);
      upstream.write(head);
      pipeline(socket, upstream, socket, () => {});
    },

    async stop() {
      await bundler.dispose();
      await ready;
      await stopChild();
    },
  };
}
