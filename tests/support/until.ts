import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for a probe to give something truthy, and returns it. The limit only ends a test that hangs. */
export async function until<Value>(probe: () => Value | Promise<Value>, seconds = 60) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(15)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${probe}`);
}
