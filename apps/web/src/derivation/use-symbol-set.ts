import { SYMBOL_SETS, type SymbolSet } from '@sintez/render';
import { useRemembered } from '../ui/use-remembered.ts';

/** The symbols that every schematic in this browser is drawn in. */
export function useSymbolSet(): [SymbolSet, (set: SymbolSet) => void] {
  const [chosen, choose] = useRemembered('symbols');
  return [SYMBOL_SETS.find((set) => set === chosen) ?? 'gost', choose];
}
