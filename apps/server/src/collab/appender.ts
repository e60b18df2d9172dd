import type pg from 'pg';

interface Entry {
  documentId: string;
  update: Uint8Array;
  userId: string;
  /** Replicas whose author may not be known yet. Whoever sends a replica's edit first is its author. */
  replicas: number[];
}

interface Append extends Entry {
  resolve(rowId: bigint): void;
  reject(error: unknown): void;
}

// The join leaves out a document that was just deleted, which would otherwise fail the whole batch.
// `lastEditAt` grows with every write, so whoever keeps a version can tell that it missed an edit.
const APPEND = `
  with edits as (
    select batch.*
    from unnest($1::text[], $2::bytea[], $3::text[], $4::text[])
      with ordinality as batch(id, data, author, replicas, position)
    join "Document" on "Document".id = batch.id
    for key share of "Document"
  ), editors as (
    insert into "DocumentEditor" as known ("documentId", "userId", "firstEditAt", "lastEditAt")
    select distinct edits.id, author, now() at time zone 'utc', now() at time zone 'utc'
    from edits join "User" on "User".id = author
    order by 1, 2
    on conflict ("documentId", "userId") do update
    set "lastEditAt" = greatest(excluded."lastEditAt", known."lastEditAt" + interval '1 millisecond')
  ), replicas as (
    insert into "DocumentReplica" ("documentId", client, "userId")
    select edits.id, unnest(string_to_array(replicas, ','))::bigint, author
    from edits join "User" on "User".id = author
    order by 1, 2, position
    on conflict do nothing
  ), stored as (
    insert into "DocumentUpdate" ("documentId", data)
    select id, data from edits order by position
    returning id, "documentId"
  )
  select id, "documentId" from stored order by id`;

/** Group commit: the updates that arrive during one write, from all documents, go into the next together. */
export function createAppender(pool: pg.Pool) {
  let waiting: Append[] = [];
  let writing: Promise<void> | undefined;

  async function write(batch: Append[]): Promise<void> {
    const values = [
      batch.map(({ documentId }) => documentId),
      batch.map(({ update }) => update),
      batch.map(({ userId }) => userId),
      batch.map(({ replicas }) => replicas.join()),
    ];
    // Named, so that Postgres parses it once for a connection.
    const { rows } = await pool.query<{ id: string; documentId: string }>({
      name: 'append',
      text: APPEND,
      values,
    });
    let next = 0;
    for (const { documentId, resolve, reject } of batch) {
      if (rows[next]?.documentId === documentId) resolve(BigInt(rows[next++]!.id));
      else reject(new Error('The document was deleted'));
    }
  }

  async function writeAll(): Promise<void> {
    while (waiting.length) {
      const batch = waiting;
      waiting = [];
      await write(batch).catch((error: unknown) => batch.forEach(({ reject }) => reject(error)));
    }
    writing = undefined;
  }

  return {
    /** Resolves with the update's row once it is committed, and its author noted for the next version. */
    append: (entry: Entry) =>
      new Promise<bigint>((resolve, reject) => {
        waiting.push({ ...entry, resolve, reject });
        writing ??= writeAll();
      }),
    idle: async () => writing,
  };
}

export type Appender = ReturnType<typeof createAppender>;
