import { setImmediate } from 'node:timers/promises';
import type { Document } from '@hocuspocus/server';
import * as Y from 'yjs';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { replaceRows, type StoredUpdate } from './update-log.ts';

interface Copy {
  document: Document;
  /** The rows of the log that the copy holds. */
  rows: Set<bigint>;
}

/** The copies in this process's memory. Each is a cache of its log in Postgres, and never holds more than the log. */
export function createOpenDocuments(prisma: PrismaClient) {
  const copies = new Map<string, Copy>();

  function apply({ document, rows }: Copy, { id, data }: StoredUpdate): void {
    if (rows.has(id) || document.isDestroyed) return;
    Y.applyUpdate(document, data);
    rows.add(id);
  }

  async function readMissing(copy: Copy): Promise<void> {
    const held = [...copy.rows];
    const log = await prisma.$queryRaw<{ id: bigint; data: Uint8Array | null }[]>`
      select id, case when id <> all(${held}::bigint[]) then data end as data
      from "DocumentUpdate" where "documentId" = ${copy.document.name} order by id`;
    const present = new Set(log.map(({ id }) => id));
    for (const id of held) if (!present.has(id)) copy.rows.delete(id);
    const missing = log.filter((row): row is StoredUpdate => row.data !== null);
    if (missing.length) copy.document.transact(() => missing.forEach((row) => apply(copy, row)));
  }

  return {
    async load(document: Document): Promise<void> {
      const copy = { document, rows: new Set<bigint>() };
      await readMissing(copy);
      copies.set(document.name, copy);
      document.once('destroy', () => copies.delete(document.name));
    },

    /** Shows a stored update to those who have the document open here. */
    show(documentId: string, update: StoredUpdate): void {
      const copy = copies.get(documentId);
      if (copy) apply(copy, update);
    },

    /** Notes an update that Hocuspocus is about to apply. */
    noteApplied(document: Document, id: bigint): void {
      const copy = copies.get(document.name);
      if (copy?.document === document) copy.rows.add(id);
    },

    /** Compacts the log from the copy in memory, which saves reading it. Says whether there is one. */
    async compact(documentId: string): Promise<boolean> {
      // By then Hocuspocus has applied all that was noted.
      await setImmediate();
      const copy = copies.get(documentId);
      if (!copy) return false;
      const held = [...copy.rows];
      copy.rows.add(await replaceRows(prisma, documentId, held, copy.document));
      for (const id of held) copy.rows.delete(id);
      return true;
    },

    /**
     * Reads what the relay did not bring: its sender died, or Redis was away. Rows commit out of the order of their
     * ids, so the last id would not tell; their count and their sum do.
     */
    async catchUp(): Promise<void> {
      if (!copies.size) return;
      const logs = await prisma.$queryRaw<{ documentId: string; count: number; sum: string; last: bigint }[]>`
        select "documentId", count(*)::int as count, sum(id)::text as sum, max(id) as last
        from "DocumentUpdate" where "documentId" = any(${[...copies.keys()]}::text[]) group by 1`;
      const behind = logs.flatMap(({ documentId, count, sum, last }) => {
        const copy = copies.get(documentId);
        if (!copy) return [];
        // Later rows came while the question was asked.
        const held = [...copy.rows].filter((id) => id <= last);
        return held.length === count && held.reduce((total, id) => total + id, 0n) === BigInt(sum)
          ? []
          : [copy];
      });
      for (const copy of behind) await readMissing(copy);
    },
  };
}

export type OpenDocuments = ReturnType<typeof createOpenDocuments>;
