import { refuse } from '@sintez/core/derivation';
import { MAX_EFFORT } from '@sintez/core/multi-level';
import { synthesisMessages } from './messages.ts';

export interface Search {
  effort: number;
  seed: number;
}

export const USUAL_SEARCH: Search = { effort: 1, seed: 1 };

export const seedOf = (seed: number): number => (seed < 0 ? refuse(synthesisMessages.seed({ seed })) : seed);

export function searchOf({ effort, seed }: Search): Search {
  if (effort < 0 || effort > MAX_EFFORT) refuse(synthesisMessages.effort({ effort, most: MAX_EFFORT }));
  return { effort, seed: seedOf(seed) };
}
