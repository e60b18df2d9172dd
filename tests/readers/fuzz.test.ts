import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FOUND } from './found.ts';
import { TARGETS } from './targets.ts';

const numRuns = Number(process.env.SINTEZ_FUZZ ?? 15);
const seed = Number(process.env.SINTEZ_FUZZ_SEED ?? 1);

it.each(TARGETS)(
  '$name: damaged input gives a value or a plain diagnostic',
  { timeout: 60_000 + 1000 * numRuns },
  async ({ inputs, check }) => {
    let read = 0;
    const property = fc.asyncProperty(await inputs(), async (input) => void (read += await check(input)));
    await fc.assert(property, { seed, numRuns });
    // Damage that nothing survives would test only a reader's first lines.
    if (numRuns >= 200) expect(read).toBeGreaterThan(0);
  },
);

it.each(FOUND)('%s: %s', async (name, _, input, isRead) => {
  expect(await TARGETS.find((target) => target.name === name).check(input)).toBe(isRead);
});
