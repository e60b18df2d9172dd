import type { Notation } from '@sintez/core/derivation';
import { INK } from './figure.ts';
import { element, escapeXml, path, type Attributes } from './markup.ts';

/** Widths in em. No font is at hand to measure, so each run is centred in the room that these give it. */
const WIDTHS: readonly [RegExp, number][] = [
  [/[ijlt.,:;'|!() ]/u, 0.31],
  [/[frI·]/u, 0.38],
  [/[mwжмтфшщыюω]/u, 0.76],
  [/[MWЖМФШЩЫЮ\p{Script=Han}]/u, 0.98],
  [/[\p{Lu}\p{Sm}&%@]/u, 0.7],
  [/[φϕψ]/u, 0.64],
];

const SCRIPT_SCALE = 0.72;
const BAR_GAP = 0.16;

function widthOfText(text: string): number {
  let width = 0;
  for (const character of text) width += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 0.5;
  return width;
}

/** Set mathematics, in em, with its origin at the left end of the baseline. */
interface Line {
  width: number;
  runs: { text: string; centre: number; rise: number; scale: number; italic: boolean }[];
  bars: { from: number; to: number; rise: number }[];
}

/** Adds to the end of the line, and returns the height of what it added. */
function append(line: Line, notation: Notation): number {
  const put = (text: string, from: number, rise = 0, scale = 1, italic = false) => {
    const width = widthOfText(text) * scale;
    line.runs.push({ text, centre: from + width / 2, rise, scale, italic });
    line.width = Math.max(line.width, from + width);
  };
  switch (notation.kind) {
    case 'symbol': {
      put(notation.name, line.width, 0, 1, true);
      const end = line.width;
      if (notation.sub) put(notation.sub, end, -0.2, SCRIPT_SCALE);
      if (notation.sup) put(notation.sup, end, 0.38, SCRIPT_SCALE);
      line.width += 0.05;
      if (notation.sup) return 0.9;
      return /^[acemnopqrsuvwxyzφ]+$/u.test(notation.name) ? 0.52 : 0.72;
    }
    case 'text':
      put(notation.text, line.width);
      return 0.72;
    case 'operator':
      put(notation.text, line.width + 0.2);
      line.width += 0.2;
      return 0.6;
    case 'bar': {
      const from = line.width;
      const rise = append(line, notation.body) + BAR_GAP;
      // Short of both ends, so that the bars of neighbours do not read as one.
      line.bars.push({ from: from + 0.07, to: line.width - 0.14, rise });
      return rise;
    }
    case 'row':
      return notation.items.reduce((height, item) => Math.max(height, append(line, item)), 0);
  }
}

function set(notation: Notation): Line {
  const line: Line = { width: 0, runs: [], bars: [] };
  append(line, notation);
  return line;
}

export const widthOf = (notation: Notation, size: number): number => set(notation).width * size;

export interface Placement {
  x: number;
  /** Of the baseline. */
  y: number;
  size: number;
  anchor?: 'middle' | 'end';
}

/** Overbars are drawn as lines, because `text-decoration` neither nests nor clears a subscript. */
export function typeset(
  notation: Notation,
  { x, y, size, anchor }: Placement,
  style: Attributes = {},
): string {
  const { width, runs, bars } = set(notation);
  const left = x - width * size * (anchor ? { middle: 0.5, end: 1 }[anchor] : 0);
  const parts = runs.map(({ text, centre, rise, scale, italic }) =>
    element(
      'text',
      {
        x: left + centre * size,
        y: y - rise * size,
        'font-size': size * scale,
        'font-style': italic ? 'italic' : undefined,
      },
      [escapeXml(text)],
    ),
  );
  if (bars.length) {
    const lines = bars.map(
      ({ from, to, rise }) => path`M${left + from * size} ${y - rise * size}H${left + to * size}`,
    );
    parts.push(element('path', { d: lines.join(''), ...INK, 'stroke-width': size / 16 }));
  }
  return element('g', { 'text-anchor': 'middle', ...style }, parts);
}
