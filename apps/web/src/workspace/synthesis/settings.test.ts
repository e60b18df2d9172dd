import { BASES } from '@sintez/core/circuit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { objectionTo, settingsIn, settingsOf, targetKey, targetOf } from './settings.ts';

const limit = fc.integer({ min: 2, max: 9 });
const targets = fc.record(
  {
    basis: fc.constantFrom(...BASES),
    singlePhase: fc.boolean(),
    goal: fc.constantFrom('cost', 'delay'),
    fanIn: limit,
    fanOut: limit,
  },
  { requiredKeys: ['basis'] },
);
const targetAt = (query) => targetOf(settingsIn(new URLSearchParams(query)));

test('every target comes back from its address', () => {
  fc.assert(
    fc.property(targets, (target) => {
      const read = targetAt(settingsOf(target));
      expect(read).toEqual({ singlePhase: false, goal: 'cost', ...target });
      expect(targetKey(read)).toBe(targetKey(target));
    }),
    { seed: 1 },
  );
});

test('an address with unknown words falls back, and one with an impossible limit is objected to', () => {
  expect(settingsIn(new URLSearchParams('basis=magic'))).toBeUndefined();
  expect(settingsIn(new URLSearchParams('basis=nor&goal=x&effort=100'))).toEqual(
    settingsOf({ basis: 'nor' }),
  );
  for (const limit of ['0', '1', '2.5', 'many'])
    expect(objectionTo(targetAt(`basis=nor&fanIn=${limit}`))?.key).toBe('target.fanIn');
  expect(objectionTo(targetAt('basis=nor&fanIn=2'))).toBeUndefined();
});
