import { rowSet } from '../../boolean/bits.ts';
import { coverLetters, type Cube } from '../../boolean/cube.ts';
import { rowsWith, vectorOf, type Output, type Specification } from '../../boolean/specification.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import { irredundantCover } from '../../two-level/primes.ts';
import { distinctNames } from '../column-names.ts';
import { MAX_NAME_LENGTH, MAX_SOURCE_LENGTH } from '../limits.ts';
import { messages } from '../messages.ts';
import { readFunctionText } from './read.ts';
import { scanLine } from './scan.ts';
import { lookalikeKey, RUN_OF_NAMES, usualName } from './spellings.ts';
import type { RowValue } from './syntax.ts';

const MAX_INPUTS_FOR_ROW_NUMBERS = 8;

/** The nearest name that reads back as itself: `a<0>` becomes a0. */
function writableName(name: string): string {
  const plain = usualName(
    name
      .normalize('NFKC')
      .replace(/[<[(](\d+)[>\])]/g, '$1')
      .replace(/[^A-Za-zА-яЁёα-ω\d_]+/g, '_')
      .slice(0, MAX_NAME_LENGTH - 8),
  );
  const [, word, more] = scanLine({ text: `= ${plain}`, from: 0, number: 1 });
  const isOneName = word?.kind === 'word' && !more && !RUN_OF_NAMES.test(plain);
  // Names made of d, 0 and 1 could be taken for a column of values.
  if (isOneName && !/^[01d]{3,}$/.test(plain)) return plain;
  const marked = `n_${plain.replace(/(?<=\d)(?=mod)/gi, '_')}`;
  return RUN_OF_NAMES.test(marked) ? `n${marked}` : marked;
}

function rowNumbers(table: string): string {
  const dontCares = rowsWith(table, 'd');
  return `∨(${rowsWith(table, '1').join(', ')})${dontCares.length ? ` d(${dontCares.join(', ')})` : ''}`;
}

function sumOfProducts(cubes: Cube[], inputs: string[]): string {
  const term = (cube: Cube) =>
    inputs.flatMap((name, at) => (cube[at] === 'X' ? [] : cube[at] === '1' ? name : `¬${name}`)).join('·') ||
    '1';
  return cubes.map(term).join('\n  ∨ ') || '0';
}

function definitionOf({ name, table }: Output, inputs: string[]): string {
  if (inputs.length <= MAX_INPUTS_FOR_ROW_NUMBERS) return `${name} = ${rowNumbers(table)}`;
  const coverOf = (needed: string, allowed: string) =>
    irredundantCover(rowSet(table, needed), rowSet(table, allowed), inputs.length);
  const [ones, dontCares] = [coverOf('1', '1d'), coverOf('d', 'd')];
  if (4 * coverLetters([...ones, ...dontCares]) > table.length) return `${name} = ${table}`;
  const formula = `${name} = ${sumOfProducts(ones, inputs)}`;
  if (!dontCares.length) return formula;
  // The ∨ 0 keeps a lone name from being read as the start of a comparison.
  const padding = coverLetters(dontCares) === 1 ? ' ∨ 0' : '';
  return `${formula}\n${name} = d when ${sumOfProducts(dontCares, inputs)}${padding}`;
}

/** Text that reads back as the same tables: row numbers for a few inputs, else formulas or a column. */
export function writeFunctionText(spec: Specification): string {
  const names = distinctNames(
    [...spec.inputs, ...spec.outputs.map(({ name }) => name)].map(writableName),
    lookalikeKey,
  );
  const inputs = names.slice(0, spec.inputs.length);
  let text = `inputs ${inputs.join(' ')}\n`;
  spec.outputs.forEach(({ table }, at) => {
    text += `${definitionOf({ name: names[inputs.length + at]!, table }, inputs)}\n`;
    if (text.length > MAX_SOURCE_LENGTH) refuse(messages.tooLargeForText());
  });
  // Long formulas can pass the reader's other limits too, and an import must not end in a text that is refused.
  if (inputs.length > MAX_INPUTS_FOR_ROW_NUMBERS) readFunctionText(text);
  return text;
}

/** The line that sets one row, without its line end. */
export const writeRowLine = (output: string, row: number, inputCount: number, value: RowValue): string =>
  `${output}(${vectorOf(row, inputCount)}) = ${value}`;
