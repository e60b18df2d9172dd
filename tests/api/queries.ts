import pg from 'pg';
import { vi } from 'vitest';

const SWEEP = /"(isStale|needsCosts)" =/;

/** How many queries a request takes. The server's chores run meanwhile, and can only add to a count. */
export async function queriesOf(request) {
  const counts = [];
  for (let run = 0; run < 6; run++) {
    const spy = vi.spyOn(pg.Client.prototype, 'query');
    await request();
    counts.push(
      spy.mock.calls.filter(([{ text }]) => text?.includes('"public".') && !SWEEP.test(text)).length,
    );
    spy.mockRestore();
  }
  return Math.min(...counts);
}
