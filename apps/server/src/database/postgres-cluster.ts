import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createOnce, giveToPostgres, installPostgres, POSTGRES_USER } from './postgres-files.ts';

// The built-in locale sorts and folds Cyrillic the same on every system.
const INITDB = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

const SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
max_connections = 200
shared_buffers = 64MB
io_method = sync
log_checkpoints = off
`;

/** The files of one embedded Postgres, driven by `initdb` and `pg_ctl`. Made on first use. */
export async function openCluster(folder: string) {
  const programs = await installPostgres(folder);
  const home = join(folder, 'postgres');
  const data = join(home, 'data');
  const logFile = join(home, 'postgres.log');

  async function run(program: string, words: string[]): Promise<void> {
    // The daemon outlives the command, so it gets no pipe but the one that pg_ctl replaces by the log.
    const child = spawn(join(programs, program), words, {
      ...POSTGRES_USER,
      cwd: folder,
      env: { ...process.env, LC_ALL: 'C' },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let output = '';
    child.stderr.on('data', (chunk) => (output += chunk));
    const [status] = await once(child, 'exit');
    child.stderr.destroy();
    if (status === 0) return;
    const log = existsSync(logFile) ? readFileSync(logFile, 'utf8').slice(-1000) : '';
    throw new Error(`${program} failed in ${folder}: ${output}${log}`.trim());
  }

  await createOnce(home, async (draft) => {
    const passwordFile = join(draft, 'password');
    writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600 });
    [draft, passwordFile].forEach(giveToPostgres);
    const access = ['--username=sintez', '--auth=scram-sha-256', `--pwfile=${passwordFile}`];
    await run('initdb', ['-D', join(draft, 'data'), ...INITDB, ...access]);
    appendFileSync(join(draft, 'data', 'postgresql.conf'), SETTINGS);
  });
  const password = readFileSync(join(home, 'password'), 'utf8');

  return {
    urlAt: (port: number) => `postgresql://sintez:${password}@127.0.0.1:${port}/postgres`,
    /** The port in the lock file, which a crash may have left behind. */
    lastPort(): number | undefined {
      try {
        return Number(readFileSync(join(data, 'postmaster.pid'), 'utf8').split('\n')[3]) || undefined;
      } catch {
        return undefined;
      }
    },
    start: (port: number) =>
      run('pg_ctl', ['start', '-D', data, '-l', logFile, '-o', `-p ${port}`, '--wait']),
    stop: () => run('pg_ctl', ['stop', '-D', data, '--mode=fast', '--wait']),
  };
}

export type Cluster = Awaited<ReturnType<typeof openCluster>>;
