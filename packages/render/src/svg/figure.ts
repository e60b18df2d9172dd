import { element, type Attributes } from './markup.ts';

/**
 * A drawing that stands alone, in black on white. It has no style sheet, ids or CSS variables, which
 * report tools read unevenly. A page themes it through `color` and the classes `paper`, `faint`, `value`
 * and `hue-N`.
 */
export interface Figure {
  svg: string;
  /** In CSS pixels. */
  width: number;
  height: number;
}

/** All of these are about as wide as Times, which the text is measured by. */
const FONTS =
  "'STIX Two Text', 'STIX Two Math', 'Times New Roman', 'Liberation Serif', 'Libertinus Serif', serif";

export const INK: Attributes = { fill: 'none', stroke: 'currentColor' };
export const PAPER: Attributes = { class: 'paper', fill: '#fff', stroke: 'currentColor' };

export function figure(size: { width: number; height: number }, children: readonly string[]): Figure {
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: 'currentColor',
    'font-family': FONTS,
  };
  return { svg: element('svg', root, children), width, height };
}
