import { useMemo } from 'react';
import { useQueryString } from '../../ui/use-query-string.ts';
import { useKept } from './use-kept.ts';
import { settingsIn } from './settings.ts';

/** The choices of a synthesis, kept in the address. `options` is a new object only when one of them changes. */
export function useControlOptions() {
  const address = useQueryString();
  const settings = useMemo(() => settingsIn(address.query), [address.query]);
  return { ...address, ...settings, options: useKept(settings.options, JSON.stringify(settings.options)) };
}

export type ControlAddress = ReturnType<typeof useControlOptions>;
