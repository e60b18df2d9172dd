import type { Specification } from '@sintez/core/boolean';
import type { Circuit, Target } from '@sintez/core/circuit';
import { useState } from 'react';
import type { SearchFragment } from '../../generated/graphql.ts';
import { circuitFrom, specKey } from './from-api.ts';
import { targetKey } from './settings.ts';
import type { Synthesis } from './use-synthesis.ts';

export interface Found {
  spec: Specification;
  target: Target;
  circuit: Circuit;
  proven: boolean;
}

const ranking = ({ goal }: Target) => {
  const [first, second] = goal === 'delay' ? (['delay', 'cost'] as const) : (['cost', 'delay'] as const);
  return ({ circuit: a }: Found, { circuit: b }: Found) => a[first] - b[first] || a[second] - b[second];
};

/** The better of the search's circuit and the survey's. After an edit it stays until there is a newer one. */
export function useFound(spec: Specification, { target, current, earlier }: Synthesis, surveyed?: Circuit) {
  const foundBy = (search?: SearchFragment): Found[] =>
    search?.circuit && search.truthTable
      ? [{ spec: search.truthTable, target, circuit: circuitFrom(search.circuit), proven: search.proven }]
      : [];
  const [best] = [
    ...foundBy(current),
    ...(surveyed ? [{ spec, target, circuit: surveyed, proven: false }] : []),
  ].sort(ranking(target));

  const [held, hold] = useState<Found>();
  const next = best ?? (held && targetKey(held.target) === targetKey(target) ? held : foundBy(earlier)[0]);
  // Most reports of progress bring the same circuit, which need not be laid out again.
  if (JSON.stringify(next) !== JSON.stringify(held)) hold(next);
  return { found: held, outdated: held !== undefined && specKey(held.spec) !== specKey(spec) };
}
