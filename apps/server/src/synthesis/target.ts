import { DEFAULT_TARGET, validateTarget, type Basis, type Target } from '@sintez/core/circuit';
import type * as Schema from '../generated/resolvers.ts';

export function targetOf(input: Schema.TargetInput | null | undefined): Target {
  if (!input) return DEFAULT_TARGET;
  const { basis, singlePhase, fanIn, fanOut, goal } = input;
  // Defaults are left out, so that equal targets have equal hashes.
  const target: Target = {
    basis: basis?.toLowerCase().replace('_', '-') as Basis,
    ...(singlePhase && { singlePhase }),
    ...(fanIn != null && { fanIn }),
    ...(fanOut != null && { fanOut }),
    ...(goal === 'DELAY' && { goal: 'delay' }),
  };
  validateTarget(target);
  return target;
}

export const targetResolvers: Schema.TargetResolvers = {
  basis: ({ basis }) => basis.toUpperCase().replace('-', '_') as Schema.Basis,
  singlePhase: ({ singlePhase = false }) => singlePhase,
  goal: ({ goal }) => (goal === 'delay' ? 'DELAY' : 'COST'),
};
