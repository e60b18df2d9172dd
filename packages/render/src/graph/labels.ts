import { row, text, type Notation } from '@sintez/core/derivation';
import type { Rectangle } from '../drawing/grid.ts';
import type { Attributes, Point } from '../svg/markup.ts';
import { typeset, widthOf } from '../svg/typeset.ts';
import { moved } from './curves.ts';

const SIZE = 15;
const LINE = 18;
const MAX_WIDTH = 130;
const MAX_LINES = 8;
const GAP = 4;
const CELL = 5;

interface Caption {
  lines: Notation[];
  width: number;
  height: number;
}

export interface Label extends Rectangle {
  lines: Notation[];
}

const itemsOf = (notation: Notation): Notation[] =>
  notation.kind === 'row' ? notation.items.flatMap(itemsOf) : [notation];

/** A long label breaks after an operator or a comma. */
function wrapped(label: Notation): Notation[] {
  const pieces: Notation[][] = [[]];
  for (const item of itemsOf(label)) {
    pieces.at(-1)!.push(item);
    if ('text' in item && ['∨', '/', ', '].includes(item.text)) pieces.push([]);
  }
  const lines: Notation[][] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    if (last && widthOf(row([...last, ...piece]), SIZE) <= MAX_WIDTH) last.push(...piece);
    else if (piece.length) lines.push(piece);
  }
  return lines.map((items) => row(items));
}

export function captionOf(labels: readonly Notation[]): Caption {
  const all = labels.slice(0, MAX_LINES + 1).flatMap(wrapped);
  const lines = all.length > MAX_LINES ? [...all.slice(0, MAX_LINES - 1), text('…')] : all;
  return {
    lines,
    width: Math.max(0, ...lines.map((line) => widthOf(line, SIZE))),
    height: lines.length * LINE,
  };
}

/** The caption just clear of a line that passes `point` at right angles to `angle`. */
export function labelBeside({ lines, width, height }: Caption, point: Point, angle: number): Label {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [x, y] = moved(point, angle, GAP);
  // On a slope it touches the line with a corner, and beside a level or upright line with the middle of a side.
  const lean = (part: number) => Math.max(-1, Math.min(1, 3.5 * part)) - 1;
  return { lines, width, height, x: x + (lean(cos) * width) / 2, y: y + (lean(sin) * height) / 2 };
}

export const drawLabel = ({ lines, x, y, width }: Label, style?: Attributes): string =>
  lines
    .map((line, at) =>
      typeset(line, { x: x + width / 2, y: y + 13 + at * LINE, size: SIZE, anchor: 'middle' }, style),
    )
    .join('');

const cellOf = (value: number) => Math.floor(value / CELL);
const keyOf = (column: number, line: number) => column * 32_768 + line;

/** How much is already drawn on each small square of the plane. */
export class Ink {
  private readonly cells = new Map<number, number>();

  private add(key: number, weight: number): void {
    this.cells.set(key, (this.cells.get(key) ?? 0) + weight);
  }

  private visit({ x, y, width, height }: Rectangle, margin: number, act: (key: number) => void): void {
    const [right, bottom] = [cellOf(x + Math.min(width, 400) + margin), cellOf(y + height + margin)];
    for (let column = cellOf(x - margin); column <= right; column++)
      for (let line = cellOf(y - margin); line <= bottom; line++) act(keyOf(column, line));
  }

  addPoints(points: readonly Point[], weight: number): void {
    for (const [x, y] of points) this.add(keyOf(cellOf(x), cellOf(y)), weight);
  }

  addBox(box: Rectangle, weight: number): void {
    this.visit(box, 0, (key) => this.add(key, weight));
  }

  under(box: Rectangle, margin: number): number {
    let sum = 0;
    this.visit(box, margin, (key) => (sum += this.cells.get(key) ?? 0));
    return sum;
  }
}
