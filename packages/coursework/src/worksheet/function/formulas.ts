import {
  evaluateFormula,
  formulaWords,
  inputWord,
  inUseOrder,
  variablesOf,
  wordCountOf,
} from '@sintez/core/boolean';
import type { Definition, TruthTable } from '@sintez/core/boolean';
import { refuse } from '@sintez/core/derivation';
import { readFormula, placeAt } from '@sintez/core/formats';
import { linesIn, within, type Stretch } from '../reading.ts';
import { messages } from './messages.ts';

const MAX_DEFINITIONS = 200;
const HEAD = /^\s*([\p{L}\\][^\s=(]*)\s*(?:\([^=]*\))?\s*=/u;

/** Letter case, subscripts and LaTeX's marks do not tell names apart. */
const keyOf = (name: string) =>
  name
    .normalize('NFKC')
    .replace(/\\(var)?phi/, 'φ')
    .replace(/[_{}\\]/g, '')
    .toLowerCase();

/** A line that names nothing goes on with the formula above it. */
function statementsIn(text: string): (Stretch & { name?: string })[] {
  const statements: (Stretch & { name?: string })[] = [];
  for (const line of linesIn(text)) {
    const [head = '', name] = HEAD.exec(line.text) ?? [];
    const last = statements.at(-1);
    if (name || !last)
      statements.push({ name, text: line.text.slice(head.length), from: line.from + head.length });
    else last.text = text.slice(last.from, line.from + line.text.length);
  }
  return statements;
}

/** Lines `name = formula`, as written, each after those that it uses. A lone formula needs no name. */
export function readDefinitions(
  text: string,
  inputs: readonly string[],
  outputs: readonly string[],
): Definition[] {
  const statements = statementsIn(text);
  if (statements.length > MAX_DEFINITIONS) refuse(messages.manyLines({ most: MAX_DEFINITIONS }));
  const placeOf = (at: number) => placeAt(text, statements[at]!.from, statements[at]!.text.length);
  const isLone = statements.length === 1 && outputs.length === 1;
  const names = statements.map(({ name }, at) => {
    if (isLone || (!name && outputs.length === 1)) return outputs[0]!;
    if (!name) refuse(messages.unnamed({ example: outputs[0]! }), placeOf(at));
    if (inputs.some((input) => keyOf(input) === keyOf(name)))
      refuse(messages.definesInput({ name }), placeOf(at));
    return outputs.find((output) => keyOf(output) === keyOf(name)) ?? keyOf(name);
  });
  const repeat = names.findIndex((name, at) => names.indexOf(name) < at);
  if (repeat >= 0) refuse(messages.twice({ name: names[repeat]! }), placeOf(repeat));

  const definitions = inUseOrder(
    statements.map((statement, at) => ({
      name: names[at]!,
      formula: within(text, statement, (own) => readFormula(own, [...inputs, ...names.toSpliced(at, 1)])),
    })),
  );
  const known = new Set(inputs);
  for (const { name, formula } of definitions) {
    if ([...variablesOf(formula)].some((used) => !known.has(used)))
      refuse(messages.circular({ name }), placeOf(names.indexOf(name)));
    known.add(name);
  }
  return definitions;
}

/** The table of every name. `inverted` is read as its inverse wherever it is used. */
export function tablesOf(
  definitions: readonly Definition[],
  inputs: readonly string[],
  inverted?: string,
): Map<string, TruthTable> {
  if (definitions.length === 1)
    return new Map([[definitions[0]!.name, evaluateFormula(definitions[0]!.formula, inputs)]]);
  const blank = new Int32Array(wordCountOf(inputs.length));
  const columns = new Map(
    inputs.map((name, input) => [name, blank.map((_, word) => inputWord(input, inputs.length, word))]),
  );
  return new Map(
    definitions.map(({ name, formula }) => {
      const words = formulaWords(formula, columns, blank.length);
      columns.set(
        name,
        words.map((word) => (name === inverted ? ~word : word)),
      );
      return [
        name,
        Array.from({ length: 2 ** inputs.length }, (_, row) => (words[row >> 5]! >> row) & 1).join(''),
      ];
    }),
  );
}
