import { isSign, scanLine, type Token } from './scan.ts';

export interface Highlight {
  from: number;
  to: number;
  kind: 'keyword' | 'name' | 'number' | 'operator' | 'bracket' | 'comment' | 'invalid';
}

function kindOf(token: Token): Highlight['kind'] {
  if (token.kind === 'word') return 'name';
  if (token.kind !== 'sign') return token.kind;
  return isSign(token, ...'()[]{}') ? 'bracket' : 'operator';
}

/** The stretches of one line of function text, for an editor to colour. */
export const highlightLine = (text: string): Highlight[] =>
  Array.from(scanLine({ text, from: 0, number: 1 }), (token) => ({
    from: token.from,
    to: token.to,
    kind: kindOf(token),
  }));
