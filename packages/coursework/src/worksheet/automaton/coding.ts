import { codeLength, nameNotation } from '@sintez/core/automata';
import { formulaWords, vectorOf } from '@sintez/core/boolean';
import type { FlipFlopType } from '@sintez/core/circuit';
import { symbol } from '@sintez/core/derivation';
import { readDefinitions } from '../function/formulas.ts';
import { messages as functionMessages } from '../function/messages.ts';
import type { Stretch } from '../reading.ts';
import { unfinished, wrong, type Verdict } from '../verdict.ts';
import { messages } from './messages.ts';
import { cellsOf, type Entry } from './read-table.ts';
import type { Table } from './table.ts';
import { isDash, keyOf, placeOf, Sheet, signalsIn } from './words.ts';
import { someInput } from './writing.ts';

const MAX_CODE_LENGTH = 32;
export const CODES_EXAMPLE = 'c1 = 00\nc2 = 01';

/** An automaton with the codes of its states. */
export interface Coded {
  table: Table;
  codes: string[];
  flipFlop: FlipFlopType;
}

/** By state and input. */
export type Cells = { value: string; line?: Stretch }[][];

const numbered = (stems: string, bits: number) =>
  Array.from({ length: bits }, (_, bit) => [...stems].map((stem) => stem + (bit + 1))).flat();
export const pinsOf = (flipFlop: FlipFlopType, bits: number): string[] =>
  numbered(flipFlop.toUpperCase(), bits);
export const registerOf = (bits: number): string[] => numbered('Q', bits);
const namesOf = ({ states }: Table) => states.map(({ name }) => name);

export const binaryCodes = ({ states }: Table): string[] =>
  states.map((_, state) => vectorOf(state, codeLength(states.length)));

export const codedExample = (table: Table): string => `00  ${someInput(table)}  01`;
export const excitationExample = (table: Table, flipFlop: FlipFlopType): string =>
  `00  ${someInput(table)}  ${{ d: '01', t: '01', rs: '-0 01', jk: '0- 1-' }[flipFlop]}`;

/** By state; or the verdict on codes that cannot be used. A line may hold several pairs. */
export function readCodes(text: string, table: Table): string[] | Verdict {
  const [sheet, names] = [new Sheet(text), namesOf(table)];
  const codes = names.map(() => '');
  for (const line of sheet.lines) {
    const words = line.words.filter((word) => !isDash(word.text));
    while (words.length) {
      const word = words.shift()!;
      const state = sheet.state(names, { ...word, text: word.text.replace(/^[KК]\((.+)\)$/i, '$1') });
      if (codes[state]) sheet.refuse(messages.twice({ state: nameNotation(names[state]!) }), word);
      const first =
        words.shift() ?? sheet.refuse(messages.badLine({ example: CODES_EXAMPLE.split('\n')[0]! }), line);
      let code = first.text;
      // A table may have a column for each bit.
      while (/^[01]$/.test(words[0]?.text ?? '') && placeOf(names, words[0]!.text) < 0)
        code += words.shift()!.text;
      if (!/^[01]+$/.test(code) || code.length > MAX_CODE_LENGTH)
        sheet.refuse(messages.notACode({ text: code.slice(0, 40), most: MAX_CODE_LENGTH }), first);
      codes[state] = code;
    }
  }
  const name = (state: number) => nameNotation(names[state]!);
  if (codes.includes('')) return unfinished(messages.noCode({ state: name(codes.indexOf('')) }));
  for (const [state, code] of codes.entries()) {
    const second = name(state);
    if (code.length !== codes[0]!.length)
      return wrong('code-length', messages.codeLength({ first: name(0), second }));
    if (codes.indexOf(code) < state)
      return wrong('same-code', messages.sameCode({ first: name(codes.indexOf(code)), second, code }));
  }
  return codes;
}

/** Takes `length` signs off the end of the words, however they are spaced. */
function takeSigns(words: Stretch[], length: number): string | undefined {
  let signs = '';
  while (words.length && signs.length < length) signs = words.pop()!.text + signs;
  return signs.length === length ? signs : undefined;
}

/** Lines of a state or its code, an input, and a value that `takeValue` takes off the end. */
function readCells(
  text: string,
  { table, codes }: Coded,
  example: string,
  takeValue: (words: Stretch[]) => string | undefined,
): Cells | Verdict {
  const [sheet, names] = [new Sheet(text), namesOf(table)];
  const entries = sheet.lines.map((line): Entry<string> => {
    const [first, ...words] = line.words;
    const isCode = /^[01]+$/.test(first!.text) && !names.includes(first!.text);
    const state =
      codes.includes(first!.text) || isCode ? sheet.state(codes, first!) : sheet.state(names, first!);
    const value = takeValue(words);
    if (value === undefined || (table.input.letters && !words.length))
      return sheet.refuse(messages.badLine({ example }), line);
    return { line, state, value, inputs: sheet.inputs(table, words) };
  });
  return cellsOf(sheet, table, names, entries);
}

export const readNextCodes = (text: string, coded: Coded): Cells | Verdict =>
  readCells(
    text,
    coded,
    codedExample(coded.table),
    (words) => takeSigns(words, coded.codes[0]!.length)?.match(/^[01]+$/)?.[0],
  );

/** Each value has `d` for any. */
export function readExcitations(text: string, coded: Coded): Cells | Verdict {
  const pins = pinsOf(coded.flipFlop, coded.codes[0]!.length);
  return readCells(text, coded, excitationExample(coded.table, coded.flipFlop), (words) => {
    const count =
      words.length - 1 - words.findLastIndex((word) => isDash(word.text) || !signalsIn(pins, [word.text]));
    if (count)
      return signalsIn(
        pins,
        words.splice(-count).map((word) => word.text),
      );
    // A lone dash says that no signal is 1, unless each value has a column of its own.
    const tail = words.slice(-pins.length);
    const isSpaced =
      pins.length > 1 &&
      tail.length === pins.length &&
      tail.every((word) => /^[01dxх*\-–—−]$/i.test(word.text));
    const isNone =
      isDash(words.at(-1)?.text ?? '') &&
      !(isSpaced && coded.flipFlop.length > 1 && words.length > pins.length);
    if (isNone) return signalsIn(pins, [words.pop()!.text]);
    return takeSigns(words, pins.length)
      ?.replace(/[-–—−*xх×]/gi, 'd')
      .match(/^[01d]+$/)?.[0];
  });
}

/**
 * The states whose names may stand for a decoder's outputs, and the text to read. A state `s1` is told from the signal `S1`
 * by a letter that nobody uses, since formulas ignore letter case. A name that the text defines is a helper instead.
 */
function decoderOf(text: string, table: Table, taken: readonly string[]) {
  const clashing = namesOf(table).filter(
    (name) => /^[a-z]/.test(name) && !taken.includes(name) && placeOf(taken, name) >= 0,
  );
  const stems = clashing
    .map((name) => name[0]!)
    .filter((stem) => !taken.some((name) => name.startsWith(stem)));
  const apart = (own: string) =>
    own.replace(/[a-z](?=[_{]*[\d₀-₉])/g, (stem) => (stems.includes(stem) ? 'ω' : stem));
  const defined = [...apart(text).matchAll(/^\s*([^\s=]+)\s*=/gm)].map((match) => match[1]!);
  const decoder = namesOf(table)
    .map((name, state) => ({ name: apart(name), state }))
    .filter(({ name }) => /^\p{L}/u.test(name) && placeOf([...taken, ...defined], name) < 0);
  return {
    text: apart(text),
    decoder: decoder.map(({ name, state }) => ({ name: name.normalize('NFKC'), state })),
  };
}

/** What the equations give in each state on each input: the excitations, and then the outputs. Other codes never occur. */
export function readEquations(source: string, { table, codes, flipFlop }: Coded): Cells | Verdict {
  const { input, output, vectors, states } = table;
  const [register, wanted] = [
    registerOf(codes[0]!.length),
    [...pinsOf(flipFlop, codes[0]!.length), ...output.bits],
  ];
  const { text, decoder } = decoderOf(source, table, [...input.bits, ...register, ...wanted]);
  const size = Math.ceil((states.length * vectors.length) / 32);
  function column(isSet: (state: number, input: number) => boolean): Int32Array {
    const words = new Int32Array(size);
    for (let row = 0; row < states.length * vectors.length; row++)
      if (isSet(Math.floor(row / vectors.length), row % vectors.length)) words[row >> 5]! |= 1 << row;
    return words;
  }
  const columns = new Map([
    ...input.bits.map((name, bit) => [name, column((_, at) => vectors[at]![bit] === '1')] as const),
    ...register.map((name, bit) => [name, column((state) => codes[state]![bit] === '1')] as const),
    ...decoder.map((own) => [own.name, column((state) => state === own.state)] as const),
  ]);
  const inLatin = text.replace(/^(\s*)([^\s=]+)(?=\s*=)/gm, (head, space: string, name: string) => {
    const known = wanted.find((own) => keyOf(own) === keyOf(name));
    return known ? space + known.padEnd(name.length) : head;
  });
  for (const { name, formula } of readDefinitions(inLatin, [...columns.keys()], wanted))
    columns.set(name, formulaWords(formula, columns, size));
  const missing = wanted.find((name) => !columns.has(name));
  if (missing) return unfinished(functionMessages.missingOutput({ name: symbol(missing) }));
  const results = wanted.map((name) => columns.get(name)!);
  return states.map((_, state) =>
    vectors.map((__, at) => {
      const row = state * vectors.length + at;
      return { value: results.map((words) => (words[row >> 5]! >> row) & 1).join('') };
    }),
  );
}
