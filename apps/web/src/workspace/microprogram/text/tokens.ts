import { scanProgram, type Token } from '@sintez/core/microcode';
import { MAX_HIGHLIGHTED_LINE, type Tokenizer } from '../../code/highlighting.ts';

export const isSign = (token: Token | undefined, ...signs: string[]): boolean =>
  token?.kind === 'sign' && signs.includes(token.text);

/** Whether a token names the block or the jump after it. */
export function isLabel(tokens: readonly Token[], at: number): boolean {
  const { kind, place } = tokens[at]!;
  const opening = tokens[at + (isSign(tokens[at + 1], ':') ? 2 : 1)];
  return (
    (kind === 'name' || kind === 'number') && isSign(opening, '{', '<<') && opening!.place.line === place.line
  );
}

function kindOf(tokens: readonly Token[], at: number): string {
  const { kind, text } = tokens[at]!;
  if (isLabel(tokens, at)) return 'label';
  if (kind === 'name') return isSign(tokens[at - 1], '<<') ? 'keyword' : 'name';
  if (kind === 'sign') return /^(<<|>>|\.\.|[{}()[\],;])$/.test(text) ? 'bracket' : 'operator';
  return kind === 'unknown' ? 'invalid' : kind;
}

export const tokensOf: Tokenizer = (line) =>
  scanProgram(line.slice(0, MAX_HIGHLIGHTED_LINE)).map(({ place: { from, to } }, at, all) => ({
    from,
    to,
    kind: kindOf(all, at),
  }));
