import {
  localize,
  plainNotation,
  row,
  text,
  type Notation,
  type Content,
  type Inline,
  type Locale,
} from '@sintez/core/derivation';
import { breakLines, widestBar } from './lines.ts';
import { atomsOf, measure, printable, printableNotation } from './text.ts';

/** A formula in running text is cut into pieces of about this many em, so that the lines can be filled. */
export const PIECE = 14;

/** Content in one language. Cubes and numbers need no equation, and become plain text. */
export const inlinesOf = (content: Content, locale: Locale): Inline[] =>
  localize(content, locale).map((inline) => {
    if (typeof inline === 'string') return printable(inline);
    const plain = atomsOf(inline).every(({ kind }) => kind === 'text');
    return plain ? printable(plainNotation(inline)) : printableNotation(inline);
  });

/** The members of a list, each with its comma. */
function membersOf(formula: Notation): Notation[] {
  const members: Notation[][] = [[]];
  for (const atom of atomsOf(formula)) {
    const ends = atom.kind === 'text' && /[,;] $/.test(atom.text);
    members.at(-1)!.push(ends ? text(atom.text.trimEnd()) : atom);
    if (ends) members.push([]);
  }
  return members.filter((atoms) => atoms.length).map((atoms) => row(atoms));
}

/** Cuts long formulas, with a space where a line of `room` em may break. */
export const wrapped = (inlines: readonly Inline[], room: number): Inline[] =>
  inlines.flatMap((inline): Inline[] => {
    if (typeof inline === 'string' || measure(inline, 1) <= Math.min(room, PIECE)) return [inline];
    return membersOf(inline)
      .flatMap((member) =>
        breakLines(member, Math.min(room, Math.max(PIECE, widestBar(member) + 0.1)), false),
      )
      .flatMap((piece, at) => (at ? [' ', piece] : [piece]));
  });
