import { bar, plainNotation, row, text, type Inline, type Notation } from '@sintez/core/derivation';
import { widthOf } from '../../svg/typeset.ts';

export type Atom = Exclude<Notation, { kind: 'row' }>;

/** The fonts of Word and TeX are wider than Times, which `widthOf` measures by. */
const SLACK = 1.12;

export const measure = (inline: Inline, size: number): number =>
  widthOf(typeof inline === 'string' ? text(inline) : inline, size) * SLACK;

/** No format can hold a control character: line ends and tabs become spaces, and the others U+FFFD. */
export const printable = (value: string): string =>
  value
    .normalize()
    .replace(/[\t-\r\u0085\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');

export function printableNotation(notation: Notation): Notation {
  switch (notation.kind) {
    case 'symbol': {
      const { name, sub, sup } = notation;
      return { ...notation, name: printable(name), sub: sub && printable(sub), sup: sup && printable(sup) };
    }
    case 'bar':
      return bar(printableNotation(notation.body));
    case 'row':
      return row(notation.items.map(printableNotation));
    default:
      return { ...notation, text: printable(notation.text) };
  }
}

/** The notation without its rows, and with a thin space between neighbouring bars, lest they read as one. */
export function atomsOf(notation: Notation): Atom[] {
  const flat = (item: Notation): Atom[] => (item.kind === 'row' ? item.items.flatMap(flat) : [item]);
  return flat(notation).flatMap((atom, at, atoms): Atom[] =>
    atom.kind === 'bar' && atoms[at - 1]?.kind === 'bar' ? [{ kind: 'text', text: '\u2009' }, atom] : [atom],
  );
}

export const hasBar = (inline: Inline): boolean =>
  typeof inline !== 'string' && atomsOf(inline).some(({ kind }) => kind === 'bar');

export const plainInlines = (inlines: readonly Inline[]): string =>
  inlines.map((inline) => (typeof inline === 'string' ? inline : plainNotation(inline))).join('');
