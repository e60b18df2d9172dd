import type { Inline, Locale, TableBlock } from '@sintez/core/derivation';
import { inlinesOf, PIECE, wrapped } from './inlines.ts';
import { CELL_PADDING, TEXT_WIDTH } from './page.ts';
import { hasBar, measure, plainInlines } from './text.ts';

export interface Cell {
  /** A vertical heading has a line for each digit, and any other cell has one. */
  lines: Inline[][];
  /** A struck cell is shaded, and its text is struck through unless `isMark`. */
  struck: boolean;
  strong: boolean;
}

/** A table, or as many of its columns as a page holds. */
export interface Grid {
  size: number;
  columns: { width: number; left: boolean; divider: boolean }[];
  head: Cell[];
  rows: { cells: Cell[]; divider: boolean }[];
}

const SIZES = [11, 10, 9, 8];
/** A table that must be split anyway need not be small as well. */
const SPLIT_SIZE = 9;

/** A cell this narrow, in em, such as a cube with its tick, is kept on one line. */
const UNBROKEN = 5.5;
const STRONG = 1.08;

/** A column's width in em: with all its text wrapped, with only its heading wrapped, and with none. */
interface Span {
  least: number;
  body: number;
  most: number;
}

/** A lone sign, such as a chart's star, could not be read under a line. */
export const isMark = ({ lines }: Cell): boolean => /^\p{S}?$/u.test(plainInlines(lines.flat()));

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

function spanOf(cells: readonly Cell[], stretch: number): Omit<Span, 'body'> {
  const span = { least: 0.7, most: 0.7 };
  for (const { lines, strong } of cells) {
    for (const line of lines) {
      const scale = line.some(hasBar) ? stretch : strong ? STRONG : 1;
      const width = scale * sum(line.map((inline) => measure(inline, 1)));
      span.most = Math.max(span.most, width);
      if (width <= UNBROKEN) span.least = Math.max(span.least, width);
      for (const word of line.flatMap((inline): Inline[] =>
        typeof inline === 'string' ? inline.split(' ') : [inline],
      ))
        span.least = Math.max(span.least, Math.min(PIECE, scale * measure(word, 1)));
    }
  }
  return span;
}

const padded = (em: number, size: number) => em * size + 2 * CELL_PADDING + 1;
const leastWidth = (spans: readonly Span[], size: number) =>
  sum(spans.map(({ least }) => padded(least, size)));

/** Spare room goes first to the cells that would wrap, then to the headings, and then to some air. */
function widthsOf(spans: readonly Span[], size: number): number[] {
  const grown = (widths: readonly number[], wanted: (span: Span) => number): number[] => {
    const lacks = spans.map((span, at) => Math.max(0, padded(wanted(span), size) - widths[at]!));
    const share = Math.min(1, Math.max(0, TEXT_WIDTH - sum(widths)) / (sum(lacks) || 1));
    return widths.map((width, at) => width + lacks[at]! * share);
  };
  const wants = [({ body }: Span) => body, ({ most }: Span) => most, ({ most }: Span) => most + 1];
  return wants.reduce(
    grown,
    spans.map(({ least }) => padded(least, size)),
  );
}

/** The columns of each part, about equally many. Every part repeats the `keys` columns that name the rows. */
function splitColumns(spans: readonly Span[], keys: number): number[][] {
  const widths = spans.map(({ least }) => padded(least, SPLIT_SIZE));
  const [room, total] = [TEXT_WIDTH - sum(widths.slice(0, keys)), sum(widths.slice(keys))];
  const even = total / Math.ceil(total / room);
  const parts: number[][] = [];
  let used = Infinity;
  for (let at = keys; at < spans.length; at++) {
    if (used >= even || used + widths[at]! > room) {
      parts.push(Array.from({ length: keys }, (_, key) => key));
      used = 0;
    }
    parts.at(-1)!.push(at);
    used += widths[at]!;
  }
  return parts;
}

/**
 * Fits a table to the page: by wrapping its text, then by smaller type, then by splitting it.
 * With `equationSize`, a formula with bars takes the room of that size in a table of any size.
 */
export function fitTable({ columns, rows }: TableBlock, locale: Locale, equationSize?: number): Grid[] {
  const head = columns.map(({ title, vertical, struck = false }): Cell => {
    const line = inlinesOf(title, locale);
    return {
      lines: vertical ? [...plainInlines(line)].map((digit) => [digit]) : [line],
      struck,
      strong: false,
    };
  });
  const body = rows.map(({ cells, struck, strong = false }) =>
    head.map((column, at): Cell => ({
      lines: [inlinesOf(cells[at] ?? '', locale)],
      struck: struck || column.struck,
      strong,
    })),
  );
  const stretch = equationSize ? equationSize / SPLIT_SIZE : 1;
  const spans = head.map((cell, at): Span => {
    const [top, rest] = [
      spanOf([cell], stretch),
      spanOf(
        body.map((cells) => cells[at]!),
        stretch,
      ),
    ];
    return { least: Math.max(top.least, rest.least), body: rest.most, most: Math.max(top.most, rest.most) };
  });

  const gridOf = (chosen: readonly number[], size: number): Grid => {
    const widths = widthsOf(
      chosen.map((at) => spans[at]!),
      size,
    );
    const pick = (cells: readonly Cell[]) =>
      chosen.map((at, place) => {
        const roomOf = (line: Inline[]) =>
          (widths[place]! - 2 * CELL_PADDING) / (line.some(hasBar) ? (equationSize ?? size) : size);
        return { ...cells[at]!, lines: cells[at]!.lines.map((line) => wrapped(line, roomOf(line))) };
      });
    return {
      size,
      columns: chosen.map((at, place) => ({
        width: widths[place]!,
        left: columns[at]!.align === 'left',
        divider: place > 0 && !!columns[at]!.divider,
      })),
      head: pick(head),
      rows: body.map((cells, at) => ({ cells: pick(cells), divider: at === 0 || !!rows[at]!.divider })),
    };
  };

  const size = SIZES.find((candidate) => leastWidth(spans, candidate) <= TEXT_WIDTH);
  if (size) return [gridOf([...columns.keys()], size)];
  const firstGroup = columns.findIndex(({ divider }, at) => at > 0 && divider);
  const narrow = firstGroup > 0 && leastWidth(spans.slice(0, firstGroup), SPLIT_SIZE) < TEXT_WIDTH / 2;
  return splitColumns(spans, narrow ? firstGroup : 1).map((chosen) => gridOf(chosen, SPLIT_SIZE));
}
