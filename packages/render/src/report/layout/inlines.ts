import { localize, plainNotation, type Content, type Inline, type Locale } from '@sintez/core/derivation';
import { breakLines } from './lines.ts';
import { atomsOf, printable, printableNotation } from './text.ts';

/** Content in one language. Cubes and numbers need no equation, and become plain text. */
export const inlinesOf = (content: Content, locale: Locale): Inline[] =>
  localize(content, locale).map((inline) => {
    if (typeof inline === 'string') return printable(inline);
    const plain = atomsOf(inline).every(({ kind }) => kind === 'text');
    return plain ? printable(plainNotation(inline)) : printableNotation(inline);
  });

/** Cuts each formula that is wider than `room` em, with a space where the line may break. */
export const wrapped = (inlines: readonly Inline[], room: number): Inline[] =>
  inlines.flatMap((inline): Inline[] =>
    typeof inline === 'string'
      ? [inline]
      : breakLines(inline, room).flatMap((line, at) => (at ? [' ', line] : [line])),
  );
