import { useEffect, useEffectEvent } from 'react';

const FIELDS = 'input:not([type=range]), textarea, select, [contenteditable=true]';
const LAYERS = '[role=dialog], [role=menu]';

/** Keys of the whole page, by their places, so that they work in a Russian layout too. Escape leaves a field. */
export function useHotkeys(keys: Record<string, (() => unknown) | false | undefined>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { code, target, ctrlKey, metaKey, altKey, repeat } = event;
    if (!(target instanceof HTMLElement) || target.closest(LAYERS) || ctrlKey || metaKey || altKey) return;
    if (target.matches(FIELDS)) return void (code === 'Escape' && target.blur());
    const act = keys[code];
    if (!act) return;
    event.preventDefault();
    // A key that is held down must not accept work after work.
    if (!repeat) act();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), listening);
    return () => listening.abort();
  }, []);
}
