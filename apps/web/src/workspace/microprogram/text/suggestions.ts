import { JUMP_WORDS, MAX_PROGRAM_LENGTH, scanProgram } from '@sintez/core/microcode';
import { isLabel, isSign } from './tokens.ts';

interface Suggestions {
  from: number;
  kind: 'jump' | 'label' | 'variable';
  words: string[];
}

/** What may stand at the cursor. It goes by tokens, since a text that is being typed can seldom be read. */
export function suggestionsAt(source: string, cursor: number): Suggestions | undefined {
  if (source.length > MAX_PROGRAM_LENGTH) return undefined;
  const all = scanProgram(source);
  const typed = all.find(({ kind, place }) => kind !== 'sign' && place.from < cursor && cursor <= place.to);
  if (typed && typed.kind !== 'name') return undefined;
  const from = typed?.place.from ?? cursor;
  const [labels, variables] = [new Set<string>(), new Set<string>()];
  let expected: Suggestions['kind'] = 'variable';
  let atCursor: Suggestions['kind'] = expected;
  let inJump = false;
  for (const [at, token] of all.entries()) {
    if (token !== typed && isLabel(all, at)) labels.add(token.text);
    else if (token !== typed && token.kind === 'name' && expected === 'variable') variables.add(token.text);

    if (isSign(token, '<<', '>>', '{')) {
      inJump = token.text === '<<';
      expected = inJump ? 'jump' : 'variable';
    } else if (expected === 'jump' || (inJump && isSign(token, ';'))) expected = 'label';
    else if (isSign(token, '(')) expected = 'variable';
    if (token.place.to <= from) atCursor = expected;
  }
  return {
    from,
    kind: atCursor,
    words: [...{ jump: JUMP_WORDS, label: labels, variable: variables }[atCursor]],
  };
}
