import { EventEmitter } from 'node:events';
import type { Log } from '../log.ts';
import type { Database } from './client.ts';
import { keepSession } from './session.ts';

/** What changed. The key is its id; for `access`, the id of a user who may have lost a right. */
export type Topic =
  | 'access'
  | 'course'
  /** One student's work, which classmates need not hear of. The key is the course's id, and then the student's. */
  | 'class-work'
  | 'own-work'
  | 'document'
  | 'job'
  | 'project'
  | 'submission'
  /** The key is the document's id. */
  | 'threads'
  /** Any job of one kind on a document. The key is the document's id. */
  | `jobs-${string}`;

/**
 * Tells every process on the database that something changed. An event has no content, so a listener reads
 * the rows again, and one that may have missed an event is simply called.
 */
export interface Events {
  /** Call it after the commit. */
  publish(topic: Topic, ...keys: string[]): Promise<void>;
  /** Returns the function that unsubscribes. */
  subscribe(topic: Topic, key: string, listener: () => void): () => void;
  /** Yields at once, and then after changes; those that come while the reader is busy count as one. */
  watch(topic: Topic, key: string, more?: readonly [Topic, string][]): AsyncIterableIterator<void>;
}

const CHANNEL = 'sintez';

// Not a generator: one that waits for an event cannot be ended until the event comes.
function iterate(subscribe: (listener: () => void) => () => void): AsyncIterableIterator<void> {
  let changed = true;
  let done = false;
  let wake = () => {};
  const unsubscribe = subscribe(() => {
    changed = true;
    wake();
  });
  return {
    async next() {
      if (!changed && !done) await new Promise<void>((resolve) => (wake = resolve));
      changed = false;
      return done ? { done: true, value: undefined } : { done: false, value: undefined };
    },
    async return() {
      done = true;
      unsubscribe();
      wake();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export async function startEvents(
  { url, pool }: Database,
  log: Log,
): Promise<Events & { stop(): Promise<void> }> {
  const emitter = new EventEmitter().setMaxListeners(0);
  const stop = await keepSession(url, log, async (client) => {
    client.on('notification', ({ payload }) => emitter.emit(`${payload}`));
    await client.query(`listen ${CHANNEL}`);
    for (const name of emitter.eventNames()) emitter.emit(name);
  });

  const subscribe: Events['subscribe'] = (topic, key, listener) => {
    emitter.on(`${topic}:${key}`, listener);
    return () => void emitter.off(`${topic}:${key}`, listener);
  };
  return {
    subscribe,
    watch: (topic, key, more = []) =>
      iterate((listener) => {
        const stops = [subscribe(topic, key, listener), ...more.map((own) => subscribe(...own, listener))];
        return () => stops.forEach((stopOne) => stopOne());
      }),
    async publish(topic, ...keys) {
      // The change is committed, so its author must not be told that it failed.
      await pool
        .query('select pg_notify($1, $2 || key) from unnest($3::text[]) as key', [CHANNEL, `${topic}:`, keys])
        .catch((err: unknown) => log.error({ err, topic, keys }, 'An event was not published'));
    },
    stop,
  };
}
