import { EventEmitter } from 'node:events';
import pg from 'pg';
import type { Log } from '../log.ts';
import { repeat } from '../repeat.ts';
import type { Database } from './client.ts';

/** What changed. The key is its id; for `access`, the id of a user who may have lost a right. */
export type Topic = 'access' | 'course' | 'document' | 'project' | 'submission' | 'synthesis';

/**
 * Tells every process on the database that something changed. An event has no content, so a listener reads
 * the rows again, and one that may have missed an event is simply called.
 */
export interface Events {
  /** Call it after the commit. */
  publish(topic: Topic, key: string): Promise<void>;
  /** Returns the function that unsubscribes. */
  subscribe(topic: Topic, key: string, listener: () => void): () => void;
  /** Yields at once, and then after changes; those that come while the reader is busy count as one. */
  watch(topic: Topic, key: string): AsyncIterableIterator<void>;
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
  let listening: pg.Client | undefined;

  async function listen(): Promise<void> {
    if (listening) return;
    const client = new pg.Client({ connectionString: url, keepAlive: true, connectionTimeoutMillis: 5000 });
    client.on('error', (err) => log.warn({ err }, 'The connection for events broke'));
    client.on('notification', ({ payload }) => emitter.emit(`${payload}`));
    await client.connect();
    client.once('end', () => (listening = undefined));
    await client.query(`listen ${CHANNEL}`);
    listening = client;
    for (const name of emitter.eventNames()) emitter.emit(name);
  }

  await listen();
  const stopListening = repeat(500, listen, (err) => log.debug({ err }, 'Cannot listen for events yet'));

  const subscribe: Events['subscribe'] = (topic, key, listener) => {
    emitter.on(`${topic}:${key}`, listener);
    return () => void emitter.off(`${topic}:${key}`, listener);
  };
  return {
    subscribe,
    watch: (topic, key) => iterate((listener) => subscribe(topic, key, listener)),
    async publish(topic, key) {
      // The change is committed, so its author must not be told that it failed.
      await pool
        .query('select pg_notify($1, $2)', [CHANNEL, `${topic}:${key}`])
        .catch((err: unknown) => log.error({ err, topic, key }, 'An event was not published'));
    },
    async stop() {
      await stopListening();
      await listening?.end();
    },
  };
}
