import type { Specification } from '@sintez/core/boolean';
import type { Basis, Circuit, Target } from '@sintez/core/circuit';
import type { CircuitPartsFragment, TargetInput, TargetPartsFragment } from '../../generated/graphql.ts';

export const specKey = ({ inputs, outputs }: Specification): string =>
  JSON.stringify([inputs, outputs.map(({ name, table }) => [name, table])]);

export const circuitFrom = (circuit: CircuitPartsFragment): Circuit => ({ ...circuit, flipFlops: [] });

export const targetFrom = ({ basis, singlePhase, fanIn, fanOut, goal }: TargetPartsFragment): Target => ({
  basis: basis.toLowerCase().replace('_', '-') as Basis,
  singlePhase,
  fanIn: fanIn ?? undefined,
  fanOut: fanOut ?? undefined,
  goal: goal === 'DELAY' ? 'delay' : 'cost',
});

export const targetInput = ({ basis, goal, ...limits }: Target): TargetInput => ({
  ...limits,
  basis: basis.toUpperCase().replace('-', '_') as TargetInput['basis'],
  goal: goal === 'delay' ? 'DELAY' : 'COST',
});
