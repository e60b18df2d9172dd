import { SYMBOL_SETS, type SymbolSet } from '@sintez/render';
import { useSyncExternalStore } from 'react';

const KEY = 'sintez.symbols';
const DEFAULT: SymbolSet = 'gost';

const listeners = new Set<() => void>();
let chosen: SymbolSet | undefined;

function stored(): SymbolSet {
  try {
    return SYMBOL_SETS.find((set) => set === localStorage.getItem(KEY)) ?? DEFAULT;
  } catch {
    return DEFAULT;
  }
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function choose(set: SymbolSet) {
  chosen = set;
  for (const listener of listeners) listener();
  try {
    localStorage.setItem(KEY, set);
  } catch {
    // With storage blocked or full, the choice lasts until the page is closed.
  }
}

/** The symbols that every schematic in this browser is drawn in. */
export function useSymbolSet(): [SymbolSet, (set: SymbolSet) => void] {
  return [
    useSyncExternalStore(
      subscribe,
      () => (chosen ??= stored()),
      () => DEFAULT,
    ),
    choose,
  ];
}
