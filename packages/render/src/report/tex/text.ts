import type { Inline, Notation } from '@sintez/core/derivation';
import { atomsOf, type Atom } from '../layout/text.ts';
import { escapeTex, mathCommand } from './characters.ts';

export const points = (length: number): string => `${length.toFixed(2)}bp`;

export const fontSize = (size: number): string =>
  `\\fontsize{${size}}{${(size * 1.2).toFixed(1)}}\\selectfont`;

/** Mathematics where TeX has it, so that the source is easy to edit, and text in `font` otherwise. */
function mathOf(text: string, font: string, plain: RegExp): string {
  const parts = [...text].map((character) => {
    const command = mathCommand(character);
    return command ? `${command} ` : plain.test(character) ? character : undefined;
  });
  return parts.includes(undefined) ? `\\${font}{${escapeTex(text)}}` : parts.join('');
}

const nameOf = (name: string): string =>
  mathOf(name, 'textit', /^Δ?.$|^\d+$/u.test(name) ? /[A-Za-z\d]/ : /\d/);

function atomSource(atom: Atom): string {
  switch (atom.kind) {
    case 'symbol':
      return (
        nameOf(atom.name) +
        (atom.sub ? `_{${nameOf(atom.sub)}}` : '') +
        (atom.sup ? `^{${nameOf(atom.sup)}}` : '')
      );
    case 'text':
      return atom.text === '\u2009' ? '\\,' : mathOf(atom.text, 'text', /[\d()=+|]/);
    case 'operator':
      return ` \\sign{${mathOf(atom.text, 'text', /[=+<>|/]/).trim()}} `;
    case 'bar':
      return `\\overline{${mathSource(atom.body)}}`;
  }
}

const mathSource = (notation: Notation): string => atomsOf(notation).map(atomSource).join('');

export const inlinesSource = (inlines: readonly Inline[]): string =>
  inlines
    .map((inline) => (typeof inline === 'string' ? escapeTex(inline) : `\\(${mathSource(inline)}\\)`))
    .join('');
