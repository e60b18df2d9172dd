import type { Optimised } from '@sintez/core/structure';
import type { ControlComparison, ControlSubject } from '@sintez/coursework';
import { useMemo } from 'react';
import { minimizes, subjectKey } from './settings.ts';
import type { ControlAddress } from './use-control-options.ts';
import { useSearch, type Search } from './use-search.ts';

interface Setting {
  subject?: ControlSubject;
  address: ControlAddress;
  /** The drawing and the codes have no errors. */
  ready: boolean;
}

/** The optimiser and the comparison. A result is shown for as long as nothing that it depends on changes. */
export function useSearches({ subject, address: { options, effort, typedCodes }, ready }: Setting): {
  optimiser: Search<Optimised>;
  comparison: Search<ControlComparison>;
} {
  const drawing = useMemo(() => subject && subjectKey(subject), [subject]);
  const { model, flipFlop, encoding, codes, ...rest } = options;
  // A comparison goes over the model, the flip-flop and the encoding, so it outlives a visit to one of its rows.
  const shared =
    JSON.stringify({ ...rest, effort, minimize: subject && minimizes(subject, options) }) + drawing;
  const request = ready && subject ? { subject, options, effort } : undefined;
  return {
    optimiser: useSearch('optimiser', JSON.stringify([model, flipFlop, encoding, codes]) + shared, request),
    comparison: useSearch('comparison', typedCodes + shared, request),
  };
}
