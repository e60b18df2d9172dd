import { localize, plainNotation, type Content, type Inline, type Locale } from '@sintez/core/derivation';
import { breakLines, widestBar } from './lines.ts';
import { atomsOf, printable, printableNotation } from './text.ts';

/** A formula in running text is cut into pieces of about this many em, so that the lines can be filled. */
export const PIECE = 14;

/** Content in one language. Cubes and numbers need no equation, and become plain text. */
export const inlinesOf = (content: Content, locale: Locale): Inline[] =>
  localize(content, locale).map((inline) => {
    if (typeof inline === 'string') return printable(inline);
    const plain = atomsOf(inline).every(({ kind }) => kind === 'text');
    return plain ? printable(plainNotation(inline)) : printableNotation(inline);
  });

/** Cuts long formulas, with a space where a line of `room` em may break. */
export const wrapped = (inlines: readonly Inline[], room: number): Inline[] =>
  inlines.flatMap((inline): Inline[] => {
    if (typeof inline === 'string') return [inline];
    const pieces = breakLines(inline, Math.min(room, Math.max(PIECE, widestBar(inline) + 0.1)), false);
    return pieces.flatMap((piece, at) => (at ? [' ', piece] : [piece]));
  });
