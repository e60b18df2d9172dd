import { alphabet, anyValue, MAX_BITS, type Channel } from '../automata/machine.ts';
import { ALWAYS, Bdd, NEVER } from '../boolean/bdd.ts';
import type { Cube } from '../boolean/cube.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { readFormula } from '../formats/function-text/read.ts';
import { Scope } from '../formats/function-text/scope.ts';
import { excerpt } from '../formats/text.ts';
import { isWritable, newInputsOf, setOf } from './formulas.ts';
import { messages } from './messages.ts';
import { cubeIn, isDash, isOtherwise, itemsOf, Names, unglued } from './names.ts';
import { MAX_LETTERS } from './sketch.ts';

/** A channel as the texts of a sketch make it, and what each text means on it. `read` throws `InputError`. */
export interface Reader<Value> {
  channel: Channel;
  names: string[];
  read(text: string): Value;
}

interface InputReader extends Reader<Cube[]> {
  /** The inputs that none of the cubes takes. */
  rest(taken: readonly Cube[]): Cube[];
}

function limited({ all }: Names, most: number): string[] {
  return all.length > most ? refuse(messages.tooManyNames({ count: all.length, most })) : all;
}

/** A declared letter may hold any signs. */
export const lettersIn = (text: string, declared: Names): string[] =>
  declared.placeOf(text) === undefined ? itemsOf(text) : [text.trim()];

const isLetter = (name: string) => !/[¬!~&·∧|()/]|\u0304|\u0305/.test(name);

export function inputLetters(declared: readonly string[], texts: readonly string[]): Names {
  const known = new Names(declared);
  const used = texts.flatMap((text) => (isOtherwise(text) ? [] : lettersIn(text, known)));
  return new Names(declared, used.filter(isLetter));
}

function codeOf(letter: string, names: Names, { letters }: Channel): Cube {
  return (
    letters?.[names.placeOf(letter) ?? -1]?.code ?? refuse(messages.notLetter({ text: excerpt(letter) }))
  );
}

export function letterInput(declared: readonly string[], texts: readonly string[]): InputReader {
  const names = inputLetters(declared, texts);
  const channel = alphabet(limited(names, MAX_LETTERS), 'x');
  return {
    channel,
    names: names.all,
    read(text) {
      const codes = lettersIn(text, names).map((letter) => codeOf(letter, names, channel));
      return codes.length ? [...new Set(codes)] : refuse(messages.noLetter());
    },
    rest(taken) {
      const gone = new Set(taken);
      return (channel.letters?.map(({ code }) => code) ?? ['']).filter((code) => !gone.has(code));
    },
  };
}

export function letterOutput(
  declared: readonly string[],
  texts: readonly string[],
  stem: string,
): Reader<Cube> {
  const known = new Names(declared);
  const given = (text: string) => (isDash(text) || text.trim() === '*' ? [] : lettersIn(text, known));
  const names = new Names(declared, texts.flatMap(given).filter(isLetter));
  const channel = alphabet(limited(names, MAX_LETTERS), stem);
  return {
    channel,
    names: names.all,
    read(text) {
      const [letter, more] = given(text);
      if (more) refuse(messages.manyLetters({ text: excerpt(text) }));
      return letter ? codeOf(letter, names, channel) : anyValue(channel);
    },
  };
}

/** The length that most of the cubes have, so that a slip is blamed on its own arc. */
function usualWidth(cubes: readonly Cube[]): number {
  const counts = new Map<number, number>();
  for (const { length } of cubes) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

function fitted(cube: Cube, text: string, bits: readonly string[]): Cube {
  if (cube.length === bits.length) return cube;
  const names = excerpt(bits.join(', '));
  return refuse(messages.width({ text: excerpt(text), given: cube.length, needed: bits.length, names }));
}

export function bitInput(declared: readonly string[], texts: readonly string[]): InputReader {
  const scope = new Scope(new Names(declared).all);
  const formulas = [...new Set(texts)].filter((text) => !cubeIn(text) && !isOtherwise(text));
  const cubes = texts.flatMap((text) => cubeIn(text) ?? []);
  const names = new Names(
    declared,
    formulas.flatMap((text) => newInputsOf(text, scope)),
  );
  if (!declared.length) names.fill('x', usualWidth(cubes.filter((cube) => cube !== '1' && cube !== 'X')));
  const bits = limited(names, MAX_BITS);
  // Beside arcs on `0`, `1` is the value of the only input, and not “always”.
  const isOneABit = bits.length === 1 && (cubes.includes('0') || !isWritable(bits[0]!));
  const bdd = new Bdd(bits.length);
  return {
    channel: { bits },
    names: bits,
    read(text) {
      const cube = cubeIn(text);
      if (!text.trim() || cube === 'X' || (cube === '1' && !isOneABit)) return ['X'.repeat(bits.length)];
      return cube ? [fitted(cube, text, bits)] : bdd.cover(setOf(readFormula(text, bits), bdd, bits));
    },
    rest: (taken) =>
      bdd.cover(
        bdd.without(
          ALWAYS,
          taken.reduce((set, cube) => bdd.or(set, bdd.cube(cube)), NEVER),
        ),
      ),
  };
}

export function bitOutput(declared: readonly string[], texts: readonly string[], stem: string): Reader<Cube> {
  const known = new Names(declared);
  const signalsIn = (text: string) =>
    isDash(text) || cubeIn(text)
      ? []
      : lettersIn(text, known).flatMap((word) => (known.placeOf(word) === undefined ? unglued(word) : word));
  const used = [...new Set(texts)]
    .flatMap(signalsIn)
    .filter((name) => /^[\p{L}_][\p{L}\d_.[\]<>]*$/u.test(name));
  const names = new Names(declared, used);
  if (!declared.length)
    names.fill(stem, usualWidth(texts.flatMap((text) => cubeIn(text) ?? []).filter((cube) => cube !== 'X')));
  const bits = limited(names, MAX_BITS);
  return {
    channel: { bits },
    names: bits,
    read(text) {
      if (text.trim() === '*') return 'X'.repeat(bits.length);
      const cube = cubeIn(text);
      if (cube && !isDash(text) && cube !== '0') return fitted(cube, text, bits);
      const value = bits.map(() => '0');
      for (const signal of signalsIn(text))
        value[names.placeOf(signal) ?? refuse(messages.notSignal({ text: excerpt(signal) }))] = '1';
      return value.join('');
    },
  };
}
