import type { Topic } from '../database/events.ts';
import { notSignedIn } from '../policy/policy.ts';
import type { Context } from './context.ts';

interface Source<Args, Value> {
  topic: Topic;
  key(args: Args): string;
  /** What else wakes it. */
  also?(key: string, context: Context): Promise<[Topic, string][]>;
  /** Must ask the policy: it runs anew for every event. */
  read(key: string, context: Context): Promise<Value>;
  isLast?(value: Value): boolean;
}

type Outcome<Value> = { value: Value } | { error: unknown };

/** A subscription that sends a value now and after each change. When access ends it sends the error, and completes. */
export function live<Args, Value>({ topic, key: keyOf, also, read, isLast }: Source<Args, Value>) {
  async function subscribe(
    _root: unknown,
    args: Args,
    context: Context,
  ): Promise<AsyncIterableIterator<Outcome<Value>>> {
    const { events, policy } = context;
    const key = keyOf(args);
    const more = await also?.(key, context);
    async function attempt(): Promise<Outcome<Value>> {
      try {
        if (!(await context.isStillSignedIn())) throw notSignedIn();
        return { value: await read(key, context) };
      } catch (error) {
        return { error };
      }
    }

    let lastWord: Outcome<Value> | undefined;
    const stopGuarding = events.subscribe('access', policy.user.id, async () => {
      const outcome = await attempt();
      if ('value' in outcome) return;
      lastWord = outcome;
      await end();
    });
    const changes = events.watch(topic, key, more);
    async function end() {
      stopGuarding();
      await changes.return?.();
      return { done: true, value: undefined } as const;
    }

    let finished = false;
    const outcomes: AsyncIterableIterator<Outcome<Value>> = {
      async next() {
        const { done } = await changes.next();
        const outcome = done ? lastWord : await attempt();
        if (finished || !outcome) return end();
        finished = 'error' in outcome || isLast?.(outcome.value) === true;
        if (finished) await end();
        return { done: false, value: outcome };
      },
      return: end,
      [Symbol.asyncIterator]: () => outcomes,
    };
    return outcomes;
  }

  function resolve(outcome: Outcome<Value>): Value {
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  return { subscribe, resolve };
}

export const byId = ({ id }: { id: string }): string => id;
