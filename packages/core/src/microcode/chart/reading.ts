import { unlessRefused } from '../../derivation/diagnostic.ts';
import { parseProgram, type Statement } from '../text/parse.ts';
import { scanProgram } from '../text/scan.ts';
import { namesIn, TermParser, type Term } from '../text/terms.ts';
import { OLD } from './labels.ts';

/** A vertex's label as block text. An operation has statements, and a condition has a predicate. */
export interface Reading {
  text: string;
  statements: Statement[];
  predicate?: Term;
  isOld?: boolean;
}

export const oneLine = (label: string): string => label.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Without its comment. Two words in a row are prose, though "data valid" would read as `data v alid`. */
function codeIn(label: string): string | undefined {
  const line = oneLine(label);
  const tokens = scanProgram(line).filter(({ kind }) => kind !== 'comment');
  const isWord = (at: number) => tokens[at]?.kind === 'name' && tokens[at].text !== 'v';
  if (!tokens.length || tokens.some(({ text }, at) => /^[{}]$/.test(text) || (isWord(at) && isWord(at + 1))))
    return undefined;
  return line.slice(0, tokens.at(-1)!.place.to);
}

export function readOperation(label: string): Reading | undefined {
  const text = codeIn(label);
  const block = text ? unlessRefused(() => parseProgram(`{${text}}`))?.items[0] : undefined;
  return text && block?.kind === 'block' ? { text, statements: block.statements } : undefined;
}

export function readCondition(label: string): Reading | undefined {
  const text = codeIn(label.replace(OLD, ''));
  const predicate = text ? unlessRefused(() => new TermParser(text).whole()) : undefined;
  // Nobody tests a sum: this is a word such as "non-zero".
  if (!text || !predicate || (predicate.kind === 'binary' && /^[+-]$/.test(predicate.sign))) return undefined;
  return { text, statements: [], predicate, isOld: label.includes(OLD) };
}

/** The same operation with `:=` for each `=`. */
export function stored({ text }: Reading): Reading | undefined {
  const signs = scanProgram(text).filter((token) => token.text === '=');
  return readOperation(
    signs.reduceRight((own, { place }) => `${own.slice(0, place.from)}:${own.slice(place.from)}`, text),
  );
}

export const termsOf = ({ statements, predicate }: Reading): Term[] =>
  predicate ? [predicate] : statements.flatMap(({ target, value }) => (value ? [target, value] : [target]));

export const namesOf = (reading: Reading): Extract<Term, { kind: 'name' }>[] =>
  termsOf(reading).flatMap((term) => [...namesIn(term)]);
