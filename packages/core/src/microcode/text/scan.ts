import type { Place } from '../../derivation/diagnostic.ts';
import { linesOf, placeIn } from '../../formats/text.ts';

export interface Token {
  kind: 'name' | 'number' | 'sign' | 'comment' | 'unknown';
  /** A sign is in its one usual spelling. */
  text: string;
  place: Place;
}

export const JUMP_WORDS = ['GO', 'JUMP', 'CALL', 'RETURN', 'STOP'] as const;

const SPELLINGS: Record<string, string> = {
  ...{ '«': '<<', '»': '>>', '≤': '<=', '≥': '>=', '≠': '!=', '<>': '!=', '…': '..', '−': '-', '–': '-' },
  ...{ '┐': '¬', '~': '¬', '∨': '|', '∧': '&', '!/': '|/', '∨/': '|/', '∧/': '&/', '^/': '⊕/' },
};

// A rule of dashes may have the first block glued to it.
const TOKEN =
  /(-{4,}(?=[\p{L}\d_]*\s*(?:\{|<<))|(?:--|—|\/\/|#).*)|(0x[\da-f]+|0b[01]+|\d+)|([\p{L}_][\p{L}\d_₀-₉']*)|(:[ \t]*=|<<|>>|<>|[=!<>]=|\.\.|[!|∨&∧⊕^]\/|[{}()[\],;:=+\-−–<>≤≥≠«»….¬┐~^!|∨&∧⊕])|[^\s\ufeff]/giu;

/** It never fails, so that an editor can colour any text. */
export function scanProgram(text: string): Token[] {
  return [...linesOf(text)].flatMap((line) =>
    Array.from(
      line.text.matchAll(TOKEN),
      ({ 0: word, 1: comment, 2: number, 3: name, 4: sign, index }): Token => {
        const kind = comment ? 'comment' : number ? 'number' : name ? 'name' : sign ? 'sign' : 'unknown';
        const usual = sign
          ? (SPELLINGS[sign] ?? sign.replace(/\s/g, ''))
          : name
            ? name.normalize('NFKC')
            : word;
        return { kind, text: usual, place: placeIn(line, index, index + word.length) };
      },
    ),
  );
}
