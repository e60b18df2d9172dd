import { coverFormula, coverLetters, cubeFormula, type Cube, type Form } from '../../boolean/cube.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import { display, say, type Block } from '../../derivation/blocks.ts';
import type { Content } from '../../derivation/localize.ts';
import {
  bracketed,
  commaList,
  equation,
  joined,
  operator,
  row,
  symbol,
  text,
  type Notation,
} from '../../derivation/notation.ts';
import { messages } from './messages.ts';

const MAX_SHOWN_LETTERS = 1200;

/** The function whose cover is being set. */
export interface Subject {
  name: string;
  inputs: readonly string[];
  form: Form;
}

/** Ties a cube's term, loop, row and gate together. */
export const termRef = ({ name, form }: Subject, cube: Cube): string => `${name}:${form}:${cube}`;

export const cubeSet = (subject: Subject, cubes: readonly Cube[]): Notation =>
  row([text('{'), commaList(cubes.map((cube) => row([text(cube)], termRef(subject, cube)))), text('}')]);

export function coverNotation(subject: Subject, cubes: readonly Cube[]): Notation {
  const { inputs, form } = subject;
  if (!cubes.length) return notationOf(coverFormula(cubes, inputs, form));
  const terms = cubes.map((cube) => {
    const term = cubeFormula(cube, inputs, form);
    const body = form === 'cnf' && cubes.length > 1 ? bracketed(notationOf(term)) : notationOf(term);
    return row([body], termRef(subject, cube));
  });
  return joined(terms, operator(form === 'dnf' ? '∨' : '·'));
}

export const coverBlock = (subject: Subject, cubes: readonly Cube[], note?: Content): Block =>
  coverLetters(cubes) > MAX_SHOWN_LETTERS
    ? say(messages.tooLong())
    : display(equation(symbol(subject.name), coverNotation(subject, cubes)), note);

export const prices = (cubes: readonly Cube[]): Notation =>
  commaList([
    equation(symbol('S^a'), text(coverLetters(cubes))),
    equation(symbol('S^b'), text(coverLetters(cubes) + cubes.length)),
  ]);
