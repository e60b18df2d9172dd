import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { lookalikeKey } from '../../formats/function-text/spellings.ts';
import { excerpt, linesOf, placeIn } from '../../formats/text.ts';
import { codeOfKey, labelKey } from '../legend.ts';
import { messages } from './messages.ts';

const MAX_LSA_LENGTH = 200_000;

/** An index may be typed plainly, after `_` or `^`, or in braces. */
const indexed = (head: string, index: string) => `${head}[_^]?(?:${index}|\\{${index}\\})`;
const NUMBER = '\\d{1,9}(?!\\d)';

/** Over folded text, where the Cyrillic н and к have become H and K. */
const PATTERNS = {
  start: `${indexed('[YA]', '[HB]')}|B`,
  end: `${indexed('[YA]', '[KE]')}|E`,
  operation: indexed('[YA]', NUMBER),
  condition: indexed('[XP]', NUMBER),
  always: '[ΩW]',
  up: indexed('↑\\s*', NUMBER),
  down: indexed('↓\\s*', NUMBER),
  open: '\\(',
  close: '\\)',
};
const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
const TOKEN = new RegExp(`[\\s,;.\\u200b]+|${KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|')}`, 'y');

export interface Token {
  kind: (typeof KINDS)[number];
  text: string;
  /** A code, or the number of a label. */
  value: string;
  place: Place;
}

/** Capital Latin letters and plain digits. The length stays the same, so that places hold. */
const folded = (text: string) =>
  lookalikeKey(
    text.replace(/[^ ]/g, (sign) => {
      const plain = sign.normalize('NFKC').toUpperCase();
      return plain.length === 1 ? plain : sign;
    }),
  );

/** Words that cannot be members, on a line above the start. */
const isTitle = (plain: string) =>
  !/[↑↓=]/.test(plain) && /\p{L}{3}/u.test(plain) && plain.replace(new RegExp(TOKEN, 'gy'), '') !== '';

export function* tokensOf(text: string): Generator<Token, undefined> {
  if (text.length > MAX_LSA_LENGTH) refuse(messages.tooLong({ most: MAX_LSA_LENGTH }));
  let hasStarted = false;
  for (const line of linesOf(text)) {
    const plain = folded(line.text.split(/#|\/\//, 1)[0]!);
    if (!hasStarted && isTitle(plain)) continue;
    for (let at = 0; at < plain.length;) {
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(plain);
      if (!match) {
        const word = /^[^][^\s↑↓()]*/.exec(line.text.slice(at))![0];
        const message = /^[↑↓](?!\d)/.test(word)
          ? messages.noNumber({ text: word[0]! })
          : messages.unknown({ text: excerpt(word) });
        refuse(message, placeIn(line, at, at + word.length));
      }
      const [from, to] = [at, (at += match[0].length)];
      const kind = KINDS.find((_, group) => match[group + 1] !== undefined);
      if (!kind) continue;
      hasStarted = true;
      const bare = match[0].replace(/[\s_^{}]/g, '');
      const value =
        kind === 'up' || kind === 'down' ? String(Number(bare.slice(1))) : codeOfKey(labelKey(bare));
      yield { kind, text: excerpt(line.text.slice(from, to)), value, place: placeIn(line, from, to) };
    }
  }
}

/** Y0 and A0 are the start only where they come first. */
export const opensLsa = ({ kind, value }: Token): boolean =>
  kind === 'start' || (kind === 'operation' && value.slice(1) === '0');
