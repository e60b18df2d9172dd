import { randomInt } from 'node:crypto';

/** Nothing that reads two ways on a blackboard: no 0, O, 1, I or L. */
const ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const LENGTH = 8;

const CYRILLIC = 'АВЕКМНРСТУХ';
const LATIN = 'ABEKMHPCTYX';

export const newJoinCode = (): string =>
  Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

/** A code as it is stored, from one typed in either case, in groups, or with Cyrillic letters that look the same. */
export const joinCodeOf = (typed: string): string =>
  [...typed.toUpperCase().replace(/[\s\p{Pd}]/gu, '')]
    .map((letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter)
    .join('');
