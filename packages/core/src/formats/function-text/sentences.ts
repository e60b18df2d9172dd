import { refuse } from '../../derivation/diagnostic.ts';
import { linesOf } from '../text.ts';
import { placeOf } from './cursor.ts';
import { messages } from './messages.ts';
import { isSign, scanLine, type Token } from './scan.ts';

const MAX_SYMBOLS = 500_000;
const MAX_STATEMENTS = 20_000;
const CONTINUING = ['∨', '∧', '+', '·', '⊕'];

/** The tokens of each statement. A line that starts with a connective continues the one before it. */
export function sentencesOf(source: string): Token[][] {
  const sentences: Token[][] = [];
  let symbols = 0;
  for (const line of linesOf(source)) {
    let sentence: Token[] | undefined;
    for (const token of line.text ? scanLine(line) : []) {
      symbols += token.offsets?.length ?? 1;
      if (symbols > MAX_SYMBOLS) refuse(messages.tooManySymbols({ limit: MAX_SYMBOLS }), placeOf(token));
      if (token.kind === 'comment') continue;
      if (!sentence && sentences.length && isSign(token, ...CONTINUING)) {
        sentence = sentences.at(-1)!;
        // Russian typesetting repeats the sign on both sides of the break.
        if (isSign(sentence.at(-1), token.text)) continue;
      }
      if (!sentence && sentences.push((sentence = [])) > MAX_STATEMENTS) {
        refuse(messages.tooManyLines({ limit: MAX_STATEMENTS }), placeOf(token));
      }
      sentence.push(token);
    }
  }
  for (const sentence of sentences)
    if (sentence.length > 1 && isSign(sentence.at(-1), '.', ',', ';')) sentence.pop();
  return sentences;
}
