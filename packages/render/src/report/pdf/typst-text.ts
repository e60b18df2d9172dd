import type { Inline, Notation } from '@sintez/core/derivation';
import { atomsOf, type Atom } from '../layout/text.ts';

/** All text goes into string literals, where no character is markup. */
export const quoted = (text: string): string => `"${text.replace(/[\\"]/g, '\\$&')}"`;

export const points = (length: number): string => `${length.toFixed(2)}pt`;

const sequence = (parts: readonly string[]): string =>
  parts.length === 1 ? parts[0]! : `{[];${parts.join(';')}}`;

const letters = (name: string): string =>
  `${/^[A-Za-zα-ω]$/.test(name) ? 'letter' : 'word'}(${quoted(name)})`;

const script = (text: string): string => (/^\d+$/.test(text) ? quoted(text) : letters(text));

function atomCode(atom: Atom): string {
  switch (atom.kind) {
    case 'symbol': {
      const { name, sub, sup } = atom;
      if (!sub && !sup) return letters(name);
      return `math.attach(${letters(name)}${sub ? `,br:${script(sub)}` : ''}${sup ? `,tr:${script(sup)}` : ''})`;
    }
    case 'text':
      return `plain(${quoted(atom.text)})`;
    case 'operator':
      return `sign(${quoted(atom.text)})`;
    case 'bar':
      return `math.overline(${notationCode(atom.body)})`;
  }
}

const notationCode = (notation: Notation): string => sequence(atomsOf(notation).map(atomCode));

/** A Typst expression. */
export const inlinesCode = (inlines: readonly Inline[]): string =>
  sequence(
    inlines.map((inline) =>
      typeof inline === 'string' ? quoted(inline) : `formula(${notationCode(inline)})`,
    ),
  );
