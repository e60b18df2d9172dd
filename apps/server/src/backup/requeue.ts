import type pg from 'pg';
import type { Transaction } from '../database/client.ts';
import { Prisma } from '../generated/prisma/client.ts';
import { enqueue } from '../jobs/queue.ts';

/** The queue is not in a backup, since the rows of the jobs tell what it held. Returns how many it holds now. */
export async function requeue(client: pg.ClientBase): Promise<number> {
  await client.query(`
    select graphile_worker.force_unlock_workers(array(select distinct locked_by from graphile_worker.jobs));
    select graphile_worker.complete_jobs(array(select id from graphile_worker.jobs))`);
  const { rows } = await client.query<{ id: string; requestedById: string }>(`
    with unfinished as (
      update "Job" set status = 'QUEUED' where status in ('QUEUED', 'RUNNING') returning id, "requestedById"
    ) select * from unfinished order by id`);
  // Prisma cannot join a transaction that it did not begin.
  const $executeRaw = (parts: TemplateStringsArray, ...values: unknown[]) => {
    const query = Prisma.sql(parts, ...values);
    return client.query(query.text, query.values);
  };
  for (const { id, requestedById } of rows)
    await enqueue({ $executeRaw } as unknown as Transaction, 'job', id, requestedById);
  return rows.length;
}
