export const ROW_HEIGHT = 28;

/** Browsers refuse much taller elements, so in a table of a million rows a pixel scrolls several. */
const MAX_HEIGHT = 8_000_000;
const SPARE_ROWS = 6;

/** Which rows of a long table to draw, and where, in a viewport of the given height. */
export function rowWindow(rowCount: number, viewport: number, scrollTop: number) {
  const fullHeight = rowCount * ROW_HEIGHT;
  const height = Math.min(fullHeight, MAX_HEIGHT);
  const scale = height < fullHeight ? (fullHeight - viewport) / (height - viewport) : 1;
  const scrolled = Math.max(0, Math.min(scrollTop, height - viewport));
  const top = scrolled * scale;
  const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
  return {
    height,
    first,
    end: Math.min(rowCount, Math.ceil((top + viewport) / ROW_HEIGHT) + SPARE_ROWS),
    /** Where the first drawn row stands. */
    offset: scrolled - top + first * ROW_HEIGHT,
    /** The nearest scroll position that shows the whole row. */
    scrollTopFor: (row: number) =>
      Math.min(row * ROW_HEIGHT, Math.max(top, (row + 1) * ROW_HEIGHT - viewport)) / scale,
  };
}
