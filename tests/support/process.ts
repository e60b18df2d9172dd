import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { freePort } from '../../apps/server/src/free-port.ts';
import { projectPath } from '../../apps/server/src/paths.ts';
import { until } from './until.ts';

export const SINTEZ = projectPath('apps/cli/bin/sintez.js');

/** A server or a worker in a process of its own: by default the built `sintez start`. The shell's settings do not reach it. */
export async function startProcess(settings: Record<string, string>, words = [SINTEZ, 'start']) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(SINTEZ_|(DATABASE|REDIS)_URL$|HOST$|TEST$|VITEST)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PORT: `${await freePort()}`,
    SINTEZ_LOG: 'error',
    ...settings,
  };
  const url = `http://127.0.0.1:${env.PORT}`;
  const healthy = () =>
    fetch(`${url}/healthz`).then(
      ({ ok }) => ok,
      () => false,
    );
  let child;
  let exited;

  async function start() {
    child = spawn(process.execPath, words, {
      env,
      cwd: projectPath(),
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    exited = once(child, 'exit');
    let said = '';
    child.stdout.on('data', (text) => (said += text));
    await until(() => {
      if (child.exitCode !== null) throw new Error(`The server ended with status ${child.exitCode}`);
      return words.includes('worker') ? said.includes('is running') : healthy();
    }, 600);
  }

  /** Returns the exit status. */
  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return (await exited)[0];
  }

  await start();
  return {
    url,
    healthy,
    start,
    stop,
    pid: () => child.pid,
    /** An API token from `sintez admin token`. */
    token: async (email: string) =>
      (await promisify(execFile)(process.execPath, [SINTEZ, 'admin', 'token', email], { env })).stdout.trim(),
  };
}
