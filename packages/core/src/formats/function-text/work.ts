import { wordCountOf } from '../../boolean/bits.ts';
import { operandsOf, type Formula } from '../../boolean/formula.ts';
import { partsOf, sidesOf, type Condition, type Quantity, type Statement } from './syntax.ts';

const total = <Item>(items: readonly Item[], sizeOf: (item: Item) => number) =>
  items.reduce((sum, item) => sum + sizeOf(item), 0);

export const formulaSize = (formula: Formula): number => 1 + total(operandsOf(formula), formulaSize);

const quantitySize = (quantity: Quantity): number =>
  quantity.op === 'bits' ? quantity.bits.length : 2 + total(partsOf(quantity), quantitySize);

/** Numbers are worked out row by row, and logic 32 rows at a time. */
function conditionSize(condition: Condition): number {
  if (condition.op === 'compare')
    return 32 * total(sidesOf(condition.comparison), (side) => 2 + quantitySize(side));
  if (condition.op === 'formula') return formulaSize(condition.formula);
  return (
    8 + (condition.op === 'not' ? conditionSize(condition.operand) : total(condition.operands, conditionSize))
  );
}

/** About how many operations a statement takes, known before any is done. */
export function workOf({ body, uses }: Statement, inputCount: number): number {
  const words = wordCountOf(inputCount);
  if (body.kind === 'formula') return words * (uses.length + formulaSize(body.formula));
  if (body.kind === 'when') return words * (uses.length + 1 + conditionSize(body.condition));
  if (body.kind === 'number') {
    const size = body.value === 'd' ? 1 : 32 * (4 + quantitySize(body.value));
    return words * (uses.length + size + (body.condition ? conditionSize(body.condition) : 0));
  }
  return body.kind === 'rows'
    ? total([...body.rows, ...body.dontCares], ({ first, last }) => last - first)
    : 0;
}
