import { expect, it } from 'vitest';
import { suggestionsAt } from './suggestions.ts';

const HEAD = 'A[3..0]:, ready\nloop { A := A + 1 }\nend: <<STOP>>\n';

it.each([
  ['<<G', ['GO', 'JUMP', 'CALL', 'RETURN', 'STOP']],
  ['<<GO l', ['loop', 'end']],
  ['<<GO(re', ['A', 'ready']],
  ['<<GO(ready; loop, ', ['loop', 'end']],
  ['<<GO loop>> { A := 0; r', ['A', 'ready']],
  ['-- re', undefined],
  ['{ A := 1', undefined],
])('completes %s', (typed, words) =>
  expect(suggestionsAt(HEAD + typed, HEAD.length + typed.length)?.words).toEqual(words),
);
