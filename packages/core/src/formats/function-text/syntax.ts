import type { Formula } from '../../boolean/formula.ts';
import type { TruthTable } from '../../boolean/specification.ts';
import type { Place } from '../../derivation/diagnostic.ts';
import type { Bus } from './bus.ts';

export type RowValue = '0' | '1' | 'd';

export type Bit = '0' | '1' | { name: string; inverted: boolean };

export type ArithmeticSign = '+' | '−' | '·' | '/' | 'mod';

/** A whole number that depends on the row. */
export type Quantity =
  | { op: 'literal'; value: number }
  /** A binary number, top bit first. Those of a bus are read in its code. */
  | { op: 'bits'; bits: Bit[]; bus?: Bus }
  | { op: 'negate' | 'abs' | 'brackets'; operand: Quantity }
  /** Operations of equal precedence, from left to right. */
  | { op: 'chain'; first: Quantity; rest: { sign: ArithmeticSign; operand: Quantity }[] };

export type Relation = '=' | '≠' | '<' | '≤' | '>' | '≥';

/** `2 ≤ a < 5` has two links. Only the last link can have several operands: `a = 0, 5, 8`. */
export interface Comparison {
  first: Quantity;
  links: { relation: Relation; operands: Quantity[] }[];
}

export type Condition =
  | { op: 'compare'; comparison: Comparison }
  | { op: 'formula'; formula: Formula }
  | { op: 'not'; operand: Condition }
  | { op: 'and' | 'or'; operands: Condition[] };

export interface RowRange {
  first: number;
  last: number;
  place: Place;
}

export interface BusBit {
  bus: Bus;
  /** 0 is the top bit. */
  position: number;
}

/** A line about a bus, as it bears on one of the bits. */
interface NumberBody extends BusBit {
  kind: 'number';
  value: Quantity | 'd';
  condition?: Condition;
}

/** A body with a condition, or for one row, amends a function. It may have one body of the other kinds. */
export type Body =
  | NumberBody
  | { kind: 'formula'; formula: Formula }
  | { kind: 'rows'; value: '0' | '1'; rows: RowRange[]; dontCares: RowRange[] }
  | { kind: 'table'; table: TruthTable }
  | { kind: 'otherwise'; value: RowValue }
  | { kind: 'when'; value: RowValue; condition: Condition }
  | { kind: 'row'; vector: string; value: RowValue };

export interface Statement {
  name: string;
  body: Body;
  /** The names that the body reads. */
  uses: string[];
  place: Place;
}

export const conditionOf = (body: Body): Condition | undefined =>
  body.kind === 'when' || body.kind === 'number' ? body.condition : undefined;

export const amends = ({ body }: Statement): boolean => body.kind === 'row' || !!conditionOf(body);

/** A line about a bus makes a statement for each bit. The top one speaks for the line. */
export const isLowerBit = ({ body }: Statement): boolean => body.kind === 'number' && body.position > 0;

export function comparisonsOf(condition: Condition): Comparison[] {
  if (condition.op === 'compare') return [condition.comparison];
  if (condition.op === 'formula') return [];
  return condition.op === 'not'
    ? comparisonsOf(condition.operand)
    : condition.operands.flatMap(comparisonsOf);
}

export const sidesOf = ({ first, links }: Comparison): Quantity[] => [
  first,
  ...links.flatMap(({ operands }) => operands),
];

export function partsOf(quantity: Quantity): Quantity[] {
  if (quantity.op === 'chain') return [quantity.first, ...quantity.rest.map(({ operand }) => operand)];
  return 'operand' in quantity ? [quantity.operand] : [];
}

/** The numbers that a line computes or compares. */
export function quantitiesOf(body: Body): Quantity[] {
  const condition = conditionOf(body);
  const compared = condition ? comparisonsOf(condition).flatMap(sidesOf) : [];
  return body.kind === 'number' && body.value !== 'd' ? [body.value, ...compared] : compared;
}

export const numbersIn = (quantity: Quantity): Extract<Quantity, { op: 'bits' }>[] =>
  quantity.op === 'bits' ? [quantity] : partsOf(quantity).flatMap(numbersIn);
