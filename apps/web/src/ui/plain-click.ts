import type { MouseEvent } from 'react';

/** Follows a link within the page. A click that asks for a new tab or window is left to the browser. */
export function onPlainClick(event: MouseEvent, follow: () => void): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  follow();
}
