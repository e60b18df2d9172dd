import {
  not,
  vectorOf,
  type Definition,
  type Formula,
  type Specification,
  type TruthTable,
} from '@sintez/core/boolean';
import { symbol } from '@sintez/core/derivation';
import { unfinished, wrong, type Mistake, type Verdict } from '../verdict.ts';
import { tablesOf } from './formulas.ts';
import { hints, messages } from './messages.ts';

type Tables = ReadonlyMap<string, TruthTable>;

const firstWrongRow = (wanted: TruthTable, given: TruthTable) =>
  [...wanted].findIndex((value, row) => value !== 'd' && value !== given[row]);
const agrees = ({ outputs }: Specification, tables: Tables) =>
  outputs.every(({ name, table }) => firstWrongRow(table, tables.get(name)!) < 0);

function withLettersInverted(formula: Formula): Formula {
  if (formula.op === 'variable') return not(formula);
  if (formula.op === 'not') return not(withLettersInverted(formula.operand));
  return 'operands' in formula
    ? { ...formula, operands: formula.operands.map(withLettersInverted) }
    : formula;
}

/** Which of the usual slips would, undone, make the formulas right. */
function slipIn(definitions: readonly Definition[], spec: Specification): keyof typeof hints | undefined {
  const { inputs, outputs } = spec;
  const mirrored = definitions.map(({ name, formula }) => ({ name, formula: withLettersInverted(formula) }));
  const isCnf = definitions.every(({ formula }) => formula.op === 'and' || formula.op === 'or');
  if (
    isCnf &&
    definitions.some(({ formula }) => formula.op === 'and') &&
    agrees(spec, tablesOf(mirrored, inputs))
  )
    return 'cnf-polarity';
  const helpers = definitions.filter(({ name }) => !outputs.some((output) => output.name === name));
  return helpers.slice(0, 20).some(({ name }) => agrees(spec, tablesOf(definitions, inputs, name)))
    ? 'helper-inverted'
    : undefined;
}

/** A row on which an answer's tables contradict the specification, if there is one. */
export function differenceOf(
  spec: Specification,
  tables: Tables,
  definitions?: readonly Definition[],
): Verdict | undefined {
  const missing = spec.outputs.find(({ name }) => !tables.has(name));
  if (missing) return unfinished(messages.missingOutput({ name: symbol(missing.name) }));
  for (const { name, table } of spec.outputs) {
    const given = tables.get(name)!;
    const row = firstWrongRow(table, given);
    if (row < 0) continue;
    const vector = vectorOf(row, spec.inputs.length);
    const fact = messages.differs({ vector, name: symbol(name), given: given[row]!, wanted: table[row]! });
    const isInverse = [...table].every((value, at) => value !== given[at]);
    const slip: Mistake | undefined =
      (definitions && slipIn(definitions, spec)) ?? (isInverse ? 'inverted' : undefined);
    return wrong(slip ?? 'wrong-function', slip ? messages.both({ fact, hint: hints[slip]() }) : fact, {
      vector,
    });
  }
  return undefined;
}
