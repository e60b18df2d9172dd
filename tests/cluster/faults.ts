import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from '../support/database.ts';
import { until } from '../support/until.ts';

const WRITTEN = ['DocumentUpdate', 'Submission', 'Grade', 'Job'];

/** Each fault begins, lasts a while and is mended. */
export function faultsOf(cluster, work, random) {
  const query = (text) => sql(cluster.databaseUrl, text);
  const aWhile = () => sleep(100 + random.below(600));
  const pick = (items) => items[random.below(items.length)];
  const isBack = () => query('select 1').catch(() => false);
  async function restart(part, signal) {
    const status = await part.stop(signal);
    await aWhile();
    await part.start();
    return status;
  }

  return {
    'kill -9 of a node': () => restart(pick(cluster.nodes), 'SIGKILL'),

    async 'kill -9 of the worker'() {
      await until(async () => (await query(`select from "Job" where status = 'RUNNING'`)).length);
      await restart(cluster.worker, 'SIGKILL');
    },

    async 'kill -9 of Postgres'() {
      const killed = cluster.postgresPid();
      process.kill(killed, 'SIGKILL');
      await until(async () => (await isBack()) && cluster.postgresPid() !== killed);
    },

    'Redis away and back': () => restart(cluster.redis, 'SIGKILL'),

    async 'failing writes'() {
      for (const table of WRITTEN)
        await query(`alter table "${table}" add constraint broken check (false) not valid`);
      await aWhile();
      for (const table of WRITTEN) await query(`alter table "${table}" drop constraint broken`);
    },

    "editors' connections dropped": () => work.dropConnections(),

    'database connections dropped': () =>
      query(`select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and pid <> pg_backend_pid() and backend_type = 'client backend'`),

    /** The one fault that nobody may notice. */
    'a rolling restart': () =>
      work.withoutErrors(async () => {
        for (const part of [...cluster.nodes, cluster.worker])
          if ((await restart(part, 'SIGTERM')) !== 0) throw new Error('A process did not stop cleanly');
      }),
  };
}
