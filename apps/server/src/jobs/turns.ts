import { Refusal } from '../graphql/errors.ts';
import { jobMessages } from './messages.ts';

const PLACES_OF_ONE = 2;

interface Line {
  running: number;
  waiting: (() => void)[];
}

/**
 * Shares a few places fairly. Owners take turns, and none gets more than two places or, holding one, the last free one.
 * So whoever comes next does not wait for one owner's work, however long that is. Work without an owner is the server's.
 */
export function createTurns(places: number, mostWaiting: number) {
  /** In the order of their turns. */
  const lines = new Map<string | symbol, Line>();
  let free = places;

  function admit(): void {
    while (free) {
      const due = [...lines].filter(([, { waiting }]) => waiting.length);
      const next =
        due.find(([, { running }]) => !running) ??
        due.find(([, { running }]) => running < PLACES_OF_ONE && free > 1);
      if (!next) return;
      const [, line] = next;
      free--;
      line.running++;
      line.waiting.shift()!();
    }
  }

  return async <Result>(owner: string | undefined, work: () => Promise<Result>): Promise<Result> => {
    const key = owner ?? Symbol();
    const line = lines.get(key) ?? { running: 0, waiting: [] };
    if (line.waiting.length >= mostWaiting)
      throw new Refusal('RATE_LIMITED', jobMessages.tooManyWaiting({ most: mostWaiting }));
    lines.set(key, line);
    await new Promise<void>((start) => {
      line.waiting.push(start);
      admit();
    });
    try {
      return await work();
    } finally {
      free++;
      line.running--;
      lines.delete(key);
      if (line.running || line.waiting.length) lines.set(key, line);
      admit();
    }
  };
}
