import { useSyncExternalStore } from 'react';

const listeners = new Set<() => void>();
/** With storage blocked or full, a value lasts until the page is closed. */
const unsaved = new Map<string, string>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function read(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
  for (const listener of listeners) listener();
}

/** A text that this browser keeps, and that everything on the page sees alike. */
export function useRemembered(name: string): [string | null, (value: string) => void] {
  const key = `sintez.${name}`;
  const value = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => null,
  );
  return [value, (next) => write(key, next)];
}
