// The topology of docker/compose.scaled.yaml, from Debian's packages, on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../apps/server/src/database/embedded-postgres.ts';
import { freePort } from '../../apps/server/src/free-port.ts';
import { createLog } from '../../apps/server/src/log.ts';
import { projectPath } from '../../apps/server/src/paths.ts';
import { SINTEZ, startProcess } from './process.ts';
import { postgresPid, scratchFolder } from './scratch.ts';
import { until } from './until.ts';

const isListening = (port: number) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => (socket.destroy(), resolve(true)));
    socket.on('error', () => resolve(false));
  });

async function startDaemon(command: string, words: string[], port: number) {
  let child;
  let exited;
  async function start() {
    // Debian keeps nginx off an ordinary user's PATH.
    const env = { PATH: `${process.env.PATH}:/usr/sbin` };
    child = spawn(command, words, { env, stdio: ['ignore', 'ignore', 'inherit'] });
    await once(child, 'spawn');
    exited = once(child, 'exit');
    await until(() => isListening(port));
  }
  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    await exited;
  }
  await start();
  return { start, stop };
}

async function startRedis() {
  const port = await freePort();
  const words = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''];
  return { url: `redis://127.0.0.1:${port}`, ...(await startDaemon('redis-server', words, port)) };
}

/** With the site's own configuration; only the addresses differ. */
function startNginx(folder: string, port: number, nodes: { url: string }[]) {
  const own = (name: string) => readFileSync(projectPath('docker/nginx', name), 'utf8');
  const hosts = nodes.map(({ url }) => new URL(url).host);
  const upstream = own('nodes.conf')
    .replace(/resolver .*/, '')
    .replace(/node(\d):3000 resolve/g, (_, number) => hosts[number - 1]);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${join(folder, name)};`,
  );
  const file = join(folder, 'nginx.conf');
  writeFileSync(join(folder, 'nodes.conf'), [...temporary, 'access_log off;', upstream].join('\n'));
  writeFileSync(
    join(folder, 'site.conf'),
    own('site.conf').replace('listen 3000', `listen 127.0.0.1:${port}`),
  );
  writeFileSync(file, own('nginx.conf').replace(/worker_rlimit_nofile .*/, ''));
  const main = `daemon off; pid ${join(folder, 'nginx.pid')}; error_log stderr crit;`;
  return startDaemon('nginx', ['-e', 'stderr', '-c', file, '-g', main], port);
}

/** Two nodes that run no jobs, a worker, a Postgres of their own, Redis and nginx. `node` is a node's command. */
export async function startCluster(node = [SINTEZ, 'start'], SINTEZ_LOG = 'error') {
  const folder = scratchFolder();
  const cleanups: (() => unknown)[] = [folder.remove];
  const stop = async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  };
  const own = async (starting) => {
    const part = await starting;
    cleanups.push(part.stop ?? part.release);
    return part;
  };

  try {
    // It is started again when it dies, as a service manager would.
    const postgres = await own(startEmbeddedPostgres(folder.path, createLog('silent')));
    const redis = await own(startRedis());
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const shared = { DATABASE_URL: postgres.url, SINTEZ_LOG };
    const settings = {
      ...shared,
      REDIS_URL: redis.url,
      SINTEZ_JOBS: '0',
      SINTEZ_URL: url,
      SINTEZ_PROXIES: '1',
    };
    // All at once, on an empty database, as compose starts them.
    const starting = [
      [shared, [SINTEZ, 'worker']],
      [settings, node],
      [settings, node],
    ].map(([env, words]) => own(startProcess(env, words)));
    await Promise.allSettled(starting);
    const [worker, ...nodes] = await Promise.all(starting);
    await own(startNginx(folder.path, port, nodes));
    return {
      url,
      databaseUrl: postgres.url,
      postgresPid: () => postgresPid(folder.path),
      redis,
      nodes,
      worker,
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
