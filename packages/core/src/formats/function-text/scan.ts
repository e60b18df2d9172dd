import type { Place } from '../../derivation/diagnostic.ts';
import { placeIn, type Line } from '../text.ts';
import type { Bus } from './bus.ts';
import { KEYWORDS, LATEX_LETTERS, OPENERS, SIGNS } from './spellings.ts';

export interface Token extends Place {
  /** A `word` may hold several names. It becomes `name` tokens once the names are known. */
  kind: 'word' | 'name' | 'number' | 'sign' | 'keyword' | 'comment' | 'invalid';
  /** In the usual spelling. */
  text: string;
  /** Of a keyword: as it was typed, to quote it. */
  typed?: string;
  /** Of a word: where each of its characters starts. */
  offsets?: number[];
  /** Of a word: the characters that have a bar. */
  barred?: Set<number>;
  /** Of a word: it ends in a true subscript, so all of its last digits are an index. */
  subscripted?: boolean;
  /** Of a name: it has a bar. */
  inverted?: boolean;
  /** Of a name: the bus that it stands for. */
  bus?: Bus;
}

const escaped = (spelling: string) =>
  spelling.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&') + (/[a-z]$/i.test(spelling) ? '(?![A-Za-z])' : '');
const anyOf = (spellings: Iterable<string>) =>
  [...spellings]
    .filter((spelling) => spelling !== 'mod')
    .sort((a, b) => b.length - a.length)
    .map(escaped)
    .join('|');

const SIGN = new RegExp(anyOf(SIGNS.keys()), 'y');
const LATEX_LETTER = new RegExp(anyOf([...LATEX_LETTERS.keys()].filter((key) => key[0] === '\\')), 'y');
const BLANK =
  /[\s$\p{Cf}]+|\\(?:[,;:! \\()[\]]|(?:begin|end)\{\w+\*?\}|(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![A-Za-z]))/uy;
const LATEX_FONT = /\\(?:text(?:rm|it|bf)?|math(?:rm|it|bf|bin)|operatorname|mbox)\s*\{/y;
const BARRED_LETTER = /\\(?:bar|overline)\s*\{\s*(\p{L})\s*\}(?=[_\d])/uy;
const COMMENT = /#|\/\//y;
const NUMBER = /[01d]{64,}|\d+/y;
const MOD = /mod(?=\d|[xх]_?\d|[^\p{L}_]|$)/iuy;
// Word puts a space before the bar when it copies an equation.
const BAR = / ?[\u0304\u0305]/y;
const SUBSCRIPT = /[₀-₉]+|_\{ *([\p{L}\d]+) *\}|_\((\d+)\)/uy;
const CHARACTER = /[\p{L}\d_][\u0306\u0308]?/uy;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function scanWord(line: Line, start: number): Token | undefined {
  const offsets: number[] = [];
  const barred = new Set<number>();
  let [text, at, subscripted] = ['', start, false];
  const add = (characters: string, length: number) => {
    for (let count = characters.length; count > 0; count--) offsets.push(line.from + at);
    text += characters;
    at += length;
  };
  const toggleBar = () => barred.delete(text.length - 1) || barred.add(text.length - 1);

  let found;
  if ((found = matchAt(LATEX_LETTER, line.text, at))) add(LATEX_LETTERS.get(found[0])!, found[0].length);
  else if ((found = matchAt(BARRED_LETTER, line.text, at))) {
    add(found[1]!, found[0].length);
    toggleBar();
  }
  for (;;) {
    if (text && (found = matchAt(BAR, line.text, at))) {
      toggleBar();
      at += found[0].length;
    } else if (subscripted || (/\d/.test(line.text[at - 1] ?? '') && text && matchAt(MOD, line.text, at)))
      break;
    else if (text && (found = matchAt(SUBSCRIPT, line.text, at))) {
      const index = found[1] ?? found[2] ?? found[0].normalize('NFKC');
      add(/^\d+$/.test(index) ? index : `_${index}`, found[0].length);
      subscripted = true;
    } else if ((found = matchAt(CHARACTER, line.text, at)) && !SIGNS.has(found[0])) {
      // This turns the italic 𝑥 of equation editors into x, and parts ā from its bar.
      const letter = found[0].normalize('NFKD');
      const hasBar = letter.endsWith('\u0304');
      add((hasBar ? letter.slice(0, -1) : letter).normalize('NFC'), found[0].length);
      if (hasBar) toggleBar();
    } else break;
  }
  if (!text) return undefined;
  return {
    kind: 'word',
    text,
    offsets,
    subscripted,
    ...(barred.size && { barred }),
    ...placeIn(line, start, at),
  };
}

function keywordOf(word: Token, line: Line, isFirst: boolean): string | undefined {
  const spelling = word.text.toLowerCase();
  const opens = isFirst && !/^\s*[=(]/.test(line.text.slice(word.to - line.from));
  return KEYWORDS.get(spelling) ?? (opens ? OPENERS.get(spelling) : undefined);
}

/** The tokens of a line as people type it or paste it from Word, PDF and LaTeX. It refuses nothing. */
export function* scanLine(line: Line): Generator<Token> {
  const { text } = line;
  // For each open brace: whether it belongs to a font command, and so means nothing.
  const braces: boolean[] = [];
  const make = (kind: Token['kind'], spelling: string, at: number, length: number): Token => ({
    kind,
    text: spelling,
    ...placeIn(line, at, at + length),
  });

  function tokenAt(at: number, isFirst: boolean): Token {
    let found;
    if (matchAt(COMMENT, text, at)) return make('comment', '', at, text.length - at);
    if ((found = matchAt(NUMBER, text, at))) return make('number', found[0], at, found[0].length);
    if (matchAt(MOD, text, at)) return make('keyword', 'mod', at, 3);
    if (!matchAt(BARRED_LETTER, text, at) && (found = matchAt(SIGN, text, at))) {
      if (found[0] === '{') braces.push(false);
      return make('sign', SIGNS.get(found[0])!, at, found[0].length);
    }
    const word = scanWord(line, at);
    const keyword = word && keywordOf(word, line, isFirst);
    if (word)
      return keyword ? { ...make('keyword', keyword, at, word.to - word.from), typed: word.text } : word;
    const [unknown] = matchAt(/\\[A-Za-z]+|[^]/uy, text, at)!;
    return make('invalid', unknown, at, unknown.length);
  }

  for (let at = 0, isFirst = true; at < text.length;) {
    let found;
    if ((found = matchAt(BLANK, text, at))) at += found[0].length;
    else if ((found = matchAt(LATEX_FONT, text, at))) {
      braces.push(true);
      at += found[0].length;
    } else if (text[at] === '}' && braces.pop()) at++;
    else {
      const token = tokenAt(at, isFirst);
      yield token;
      [at, isFirst] = [token.to - line.from, false];
    }
  }
}

/** Whether a token is one of these signs or keywords, and not a name that is spelt like one. */
export const isSign = (token: Token | undefined, ...signs: string[]): boolean =>
  token !== undefined && (token.kind === 'sign' || token.kind === 'keyword') && signs.includes(token.text);

const isAtom = (token?: Token) =>
  token?.kind === 'word' || token?.kind === 'name' || token?.kind === 'number';

export const endsOperand = (token?: Token): boolean => isAtom(token) || isSign(token, ')', ']', '}', '′');

export const startsOperand = (token?: Token): boolean =>
  isAtom(token) || isSign(token, '(', '[', '{', '¬', '~', '∼');
