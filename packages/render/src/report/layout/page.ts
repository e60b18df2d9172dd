/** All lengths of a layout are in points. */
const MM = 72 / 25.4;

export const A4 = { width: 210 * MM, height: 297 * MM };

/** The margins of GOST 7.32, with room for a binding on the left, or at the top of a turned page. */
export const marginsOf = (landscape: boolean) =>
  landscape
    ? { top: 30 * MM, right: 20 * MM, bottom: 20 * MM, left: 20 * MM }
    : { top: 20 * MM, right: 15 * MM, bottom: 20 * MM, left: 30 * MM };

export function textAreaOf(landscape: boolean): { width: number; height: number } {
  const { top, right, bottom, left } = marginsOf(landscape);
  const [width, height] = landscape ? [A4.height, A4.width] : [A4.width, A4.height];
  return { width: width - left - right, height: height - top - bottom };
}

export const TEXT_WIDTH = textAreaOf(false).width;
export const TEXT_SIZE = 12;
/** LibreOffice sets every equation of a DOCX at 12 points, and loosely: it takes the room of this size. */
export const OFFICE_EQUATION_SIZE = 13.4;
export const INDENT = 12.5 * MM;
/** On each side of a cell's text. */
export const CELL_PADDING = 3;
/** A table of so few rows moves to the next page whole. */
export const SHORT_TABLE = 12;
export const STRUCK_FILL = 'E4E4E4';
export const CONTENTS_DEPTH = 2;
