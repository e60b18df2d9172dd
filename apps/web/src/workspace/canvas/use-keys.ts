import { useEffect, useEffectEvent, type KeyboardEvent, type RefObject } from 'react';
import type { Commands } from './use-commands.ts';

/** By the key's place and not its letter, so that they work in the Russian layout too. */
const KEYS = {
  Delete: 'remove',
  Backspace: 'remove',
  Escape: 'selectNone',
  Equal: 'zoomIn',
  NumpadAdd: 'zoomIn',
  Minus: 'zoomOut',
  NumpadSubtract: 'zoomOut',
  Digit0: 'fit',
  KeyL: 'tidy',
  'Ctrl+KeyA': 'selectAll',
  'Ctrl+KeyD': 'duplicate',
  'Ctrl+KeyZ': 'undo',
  'Ctrl+KeyY': 'redo',
  'Ctrl+Shift+KeyZ': 'redo',
} as const satisfies Record<string, keyof Commands>;

export const isTyping = (target: EventTarget | null) =>
  target instanceof Element && target.matches('input, textarea, select');

/** Handles the clipboard while the focus is within `frame`, and returns the handler of its keys. */
export function useKeys(frame: RefObject<HTMLElement | null>, commands: Commands) {
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    const focused = document.activeElement;
    if (!frame.current?.contains(focused) || isTyping(focused) || !event.clipboardData) return;
    const copied = event.type === 'paste' ? undefined : commands.copy();
    if (event.type === 'paste') commands.paste(event.clipboardData.getData('text/plain'));
    else if (!copied) return;
    else event.clipboardData.setData('text/plain', copied);
    if (event.type === 'cut') commands.remove();
    event.preventDefault();
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, (event) => onClipboard(event), listening);
    return () => listening.abort();
  }, []);

  return (event: KeyboardEvent) => {
    // React also brings here the keys of menus and dialogs, which lie elsewhere in the page.
    if (isTyping(event.target) || event.altKey || !frame.current?.contains(event.target as Node)) return;
    const held = event.ctrlKey || event.metaKey ? `Ctrl+${event.shiftKey ? 'Shift+' : ''}` : '';
    const command = KEYS[(held + event.code) as keyof typeof KEYS];
    if (!command) return;
    event.preventDefault();
    void commands[command]();
  };
}
