import type { Events } from '../database/events.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';
import type { Log } from '../log.ts';
import { repeat } from '../repeat.ts';
import type { OpenDocuments } from './open-documents.ts';
import { compact, longLogs } from './update-log.ts';

const PAUSE_MILLISECONDS = 500;
const STRETCH_MILLISECONDS = 5000;
const CHECK_MILLISECONDS = 200;
const REPAIR_MILLISECONDS = 15_000;

/** What follows a burst of edits: the work is due to be checked, followers are told, and a long log is compacted. */
export function startChores(prisma: PrismaClient, events: Events, log: Log, open: OpenDocuments) {
  const bursts = new Map<string, { began: number; last: number }>();
  // The edits are safe already, and the repair does again what failed.
  const onError = (err: unknown) => log.warn({ err }, 'The chores after an edit failed');

  async function doFor(ids: string[]): Promise<void> {
    if (!ids.length) return;
    const now = new Date();
    await prisma.$executeRaw`
      update "Work" set "isStale" = true, "editedAt" = ${now}
      where "projectId" in (select "projectId" from "Document" where id = any(${ids}::text[]))`;
    await prisma.document.updateMany({ where: { id: { in: ids } }, data: { updatedAt: now } });
    await events.publish('document', ...ids);
    for (const id of await longLogs(prisma, ids)) if (!(await open.compact(id))) await compact(prisma, id);
  }

  function takeDue(now: number): string[] {
    const due = [...bursts]
      .filter(
        ([, { began, last }]) => now - last >= PAUSE_MILLISECONDS || now - began >= STRETCH_MILLISECONDS,
      )
      .map(([id]) => id);
    for (const id of due) bursts.delete(id);
    return due;
  }

  /** Finds the edits of a node that was killed before their chores. */
  async function repair(): Promise<void> {
    const missed = await prisma.$queryRaw<{ id: string }[]>`
      select distinct id from "Document" join "DocumentEditor" on "documentId" = id
      where "lastEditAt" > "updatedAt" and "lastEditAt" < now() at time zone 'utc' - interval '10 seconds'`;
    await doFor(missed.map(({ id }) => id));
  }

  const stops = [
    repeat(CHECK_MILLISECONDS, () => doFor(takeDue(Date.now())), onError),
    repeat(REPAIR_MILLISECONDS, repair, onError),
  ];

  return {
    afterBurst(documentId: string): void {
      const last = Date.now();
      bursts.set(documentId, { began: bursts.get(documentId)?.began ?? last, last });
    },
    now: (documentId: string) => doFor([documentId]).catch(onError),
    async stop(): Promise<void> {
      for (const stop of stops) await stop();
      await doFor(takeDue(Infinity)).catch(onError);
    },
  };
}
