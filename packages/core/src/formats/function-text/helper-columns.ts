import { formulaWords } from '../../boolean/evaluate.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import { isLiteral, operandsOf, type Formula } from '../../boolean/formula.ts';
import { plainNotation, row, symbol, text, type Notation } from '../../derivation/notation.ts';
import type { FunctionDesign } from '../design.ts';
import { decimal } from './bus.ts';
import type { Evaluation } from './evaluation.ts';
import { quantityNotation } from './statement-notation.ts';
import { isLowerBit, numbersIn, quantitiesOf, type Quantity, type Statement } from './syntax.ts';
import { formulaSize } from './work.ts';

const MAX_COLUMNS = 12;
const MAX_FORMULA_SIZE = 30;
const MAX_TITLE_LENGTH = 40;

/** A step of the working, by the place of a row among the evaluated ones. */
interface HelperColumn {
  title: Notation;
  cell(at: number): string;
}

const bare = (quantity: Quantity): Quantity =>
  quantity.op === 'brackets' ? bare(quantity.operand) : quantity;

/** As Dovgiy and Polyakov do: each operand in binary and in decimal, then what is compared. */
function* quantityColumns(side: Quantity, { arithmetic }: Evaluation): Generator<HelperColumn> {
  const column = (quantity: Quantity, title: Notation, format: (value: number) => string) => {
    const values = arithmetic.values(quantity).slice();
    return { title, cell: (at: number) => (Number.isNaN(values[at]) ? '—' : format(values[at]!)) };
  };
  const numbers = numbersIn(side);
  for (const number of numbers.filter(({ bits, bus }) => !bus && bits.length > 1)) {
    const title = quantityNotation(number);
    yield column(number, title, (value) => value.toString(2).padStart(number.bits.length, '0'));
    yield column(number, row([text('('), title, text(')₁₀')]), decimal);
  }
  if (numbers.length && side.op !== 'bits') yield column(side, quantityNotation(side), decimal);
}

function* formulaColumns(
  formula: Formula,
  evaluation: Evaluation,
  wordCount: number,
): Generator<HelperColumn> {
  for (const part of operandsOf(formula)) {
    if (isLiteral(part) || part.op === 'constant') continue;
    yield* formulaColumns(part, evaluation, wordCount);
    const words = formulaWords(part, evaluation.ones, wordCount);
    yield { title: notationOf(part), cell: (at) => String((words[at >> 5]! >> at) & 1) };
  }
}

function* stepsOf({ body }: Statement, evaluation: Evaluation, wordCount: number): Generator<HelperColumn> {
  if (body.kind === 'formula' && formulaSize(body.formula) <= MAX_FORMULA_SIZE) {
    yield* formulaColumns(body.formula, evaluation, wordCount);
  }
  // The value of a bus has a column of its own, after the outputs.
  const compared = quantitiesOf(body).filter((side) => body.kind !== 'number' || side !== body.value);
  for (const side of compared) yield* quantityColumns(bare(side), evaluation);
}

/** The steps and the named helpers. Steps are left out altogether when there are too many to read. */
export function helperColumns(
  design: FunctionDesign,
  evaluation: Evaluation,
  wordCount: number,
): HelperColumn[] {
  const outputs = new Set(design.outputs.map(({ name }) => name));
  const named = [...new Set(design.statements.map(({ name }) => name))]
    .filter((name) => !outputs.has(name))
    .slice(0, MAX_COLUMNS)
    .map((name): HelperColumn => {
      const codes = evaluation.codesOf(name);
      return { title: symbol(name), cell: (at) => String.fromCharCode(codes[at]!) };
    });
  const steps = new Map<string, HelperColumn>();
  for (const statement of design.statements.filter((statement) => !isLowerBit(statement))) {
    for (const step of stepsOf(statement, evaluation, wordCount)) {
      const title = plainNotation(step.title);
      if (title.length <= MAX_TITLE_LENGTH) steps.set(title, step);
      if (steps.size + named.length > MAX_COLUMNS) return named;
    }
  }
  return [...steps.values(), ...named];
}
