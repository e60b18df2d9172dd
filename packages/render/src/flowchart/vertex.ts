import { nameNotation } from '@sintez/core/automata';
import { commaList, text, type Locale, type Notation } from '@sintez/core/derivation';
import type { VertexSpec } from '@sintez/core/gsa';
import { GRID, roundedUp } from '../drawing/grid.ts';
import { PAPER } from '../svg/figure.ts';
import { element, path, type Point } from '../svg/markup.ts';
import { typeset, widthOf } from '../svg/typeset.ts';

export const TEXT_SIZE = 16;
const LINE = 20;
/** In characters: a longer label is broken into lines. */
const OPERATOR_LINE = 32;
const CONDITION_LINE = 18;

const TERMINATORS = { start: { en: 'Start', ru: 'Начало' }, end: { en: 'End', ru: 'Конец' } };

export type Side = 'bottom' | 'right' | 'left';

/** Points are from the top left corner, and lie on the grid. */
interface VertexBox {
  width: number;
  height: number;
  /** The start has none. */
  entrance?: Point;
  /** Where an arc may leave. Which exit of a condition takes which side depends on where they lead. */
  sides: Partial<Record<Side, Point>>;
}

const CODE = /^[xypA]_?\d+$/u;

function wrapped(label: string, most: number): string[] {
  const pieces = label
    .replace(/\s+/gu, ' ')
    .match(new RegExp(`\\S.{0,${most - 1}}(?= |$)|\\S{${most}}`, 'gu'));
  return (pieces ?? []).map((piece) => piece.trim());
}

function linesOf(spec: VertexSpec): Notation[] {
  const set = (label: string, most: number) =>
    wrapped(label, most).map((line) => {
      const words = line.split(/[ ,;]+/).filter(Boolean);
      return words.length && words.every((word) => CODE.test(word))
        ? commaList(words.map(nameNotation))
        : text(line);
    });
  if (spec.kind === 'condition') return set(spec.condition, CONDITION_LINE);
  if (spec.kind !== 'operator') return [];
  // Codes are short, and share a line as in the textbooks.
  const operations = spec.operations.filter((operation) => operation.trim());
  if (operations.every((operation) => CODE.test(operation)))
    return set(operations.join(', '), CONDITION_LINE);
  return operations.flatMap((operation) => set(operation, OPERATOR_LINE));
}

function sizeOf({ kind }: VertexSpec, lines: readonly Notation[]): { width: number; height: number } {
  const widest = lines.reduce((most, line) => Math.max(most, widthOf(line, TEXT_SIZE)), 0);
  const tall = Math.max(1, lines.length) * LINE;
  const even = (length: number) => roundedUp(length, 2 * GRID);
  if (kind === 'operator') return { width: even(Math.max(100, widest + 20)), height: tall + GRID };
  if (kind !== 'condition') return { width: 100, height: 30 };
  // A diamond holds a rectangle of half its width and half its height.
  return { width: even(Math.max(80, 2 * widest)), height: 2 * tall };
}

export function vertexBox(spec: VertexSpec): VertexBox {
  const { width, height } = sizeOf(spec, linesOf(spec));
  const sides: VertexBox['sides'] = {
    ...(spec.kind !== 'end' && { bottom: [width / 2, height] }),
    ...(spec.kind === 'condition' && { right: [width, height / 2], left: [0, height / 2] }),
  };
  return { width, height, sides, ...(spec.kind !== 'start' && { entrance: [width / 2, 0] }) };
}

/** From the vertex's own corner. */
export function drawVertex(spec: VertexSpec, { locale }: { locale: Locale }): string {
  const own = linesOf(spec);
  const { width, height } = sizeOf(spec, own);
  const isTerminator = spec.kind === 'start' || spec.kind === 'end';
  const lines = isTerminator ? [text(TERMINATORS[spec.kind][locale])] : own;
  const [x, y] = [width / 2, height / 2];
  const outline =
    spec.kind === 'condition'
      ? element('path', { d: path`M${x} 0L${width} ${y}L${x} ${height}L0 ${y}Z`, ...PAPER })
      : element('rect', { width, height, rx: isTerminator ? y : undefined, ...PAPER });
  const first = y - ((lines.length - 1) * LINE) / 2 + 0.28 * TEXT_SIZE;
  const placed = lines.map((line, at) =>
    typeset(line, { x, y: first + at * LINE, size: TEXT_SIZE, anchor: 'middle' }),
  );
  return outline + placed.join('');
}
