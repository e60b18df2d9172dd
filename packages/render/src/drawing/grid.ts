/** Nodes, pins and wires of drawn documents lie on a grid of this step. */
export const GRID = 10;

export const snapped = (value: number): number => Math.round(value / GRID) * GRID + 0;

export const roundedUp = (value: number, step = GRID): number => Math.ceil(value / step) * step;

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function boundsOf(boxes: readonly Rectangle[]): Rectangle {
  if (!boxes.length) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
