import { isSign, scanLine, type Token } from './scan.ts';

interface Highlight {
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
export function highlightLine(text: string): Highlight[] {
  let [inHead, inWidth] = [true, false];
  return Array.from(scanLine({ text, from: 0, number: 1 }), (token) => {
    if (isSign(token, '=')) inHead = false;
    if (isSign(token, '[', ']', '=')) inWidth = inHead && token.text === '[';
    // The words after a width name the code of a number.
    const isCode = inWidth && (token.kind === 'word' || isSign(token, '−', '′'));
    return { from: token.from, to: token.to, kind: isCode ? 'keyword' : kindOf(token) };
  });
}
