/**
 * Logic on words. `concat` lists its top part first. `add` takes two words and a carry, and is one bit wider than the
 * words. `select` takes an address and then the choices, of which a missing one is 0. `rom` takes an address.
 */
export type Expression = { width: number; operands: readonly Expression[] } & (
  | { op: 'constant'; value: bigint }
  | { op: 'net' | 'rom'; name: string }
  | { op: 'slice'; low: number }
  | { op: 'concat' | 'not' | 'and' | 'or' | 'xor' | 'any' | 'all' | 'parity' | 'add' | 'select' }
);

const masks: bigint[] = [];

export const maskOf = (width: number): bigint => (masks[width] ??= (1n << BigInt(width)) - 1n);

/** The bits that tell `count` things apart: none for one thing. */
export const bitsFor = (count: number): number => (count > 1 ? 32 - Math.clz32(count - 1) : 0);

export const constant = (value: bigint | number, width: number): Expression => ({
  op: 'constant',
  width,
  operands: [],
  value: BigInt(value) & maskOf(width),
});

export const [LOW, HIGH] = [constant(0, 1), constant(1, 1)] as [Expression, Expression];

export const net = (name: string, width: number): Expression =>
  width ? { op: 'net', width, operands: [], name } : constant(0, 0);

export function not(operand: Expression): Expression {
  if (operand.op === 'constant') return constant(~operand.value, operand.width);
  return operand.op === 'not'
    ? operand.operands[0]!
    : { op: 'not', width: operand.width, operands: [operand] };
}

export function slice(operand: Expression, low: number, width = 1): Expression {
  if (width === operand.width) return operand;
  if (operand.op === 'constant') return constant(operand.value >> BigInt(low), width);
  if (!width) return constant(0, 0);
  if (operand.op === 'slice') return slice(operand.operands[0]!, operand.low + low, width);
  if (operand.op === 'not') return not(slice(operand.operands[0]!, low, width));
  if (operand.op !== 'concat') return { op: 'slice', width, operands: [operand], low };
  let start = operand.width;
  return concat(
    operand.operands.flatMap((part) => {
      start -= part.width;
      const [from, to] = [Math.max(low, start), Math.min(low + width, start + part.width)];
      return from < to ? slice(part, from - start, to - from) : [];
    }),
  );
}

export function concat(parts: readonly Expression[]): Expression {
  const operands: Expression[] = [];
  for (const part of parts.flatMap((own) => (own.op === 'concat' ? own.operands : own.width ? own : []))) {
    const last = operands.at(-1);
    if (last?.op === 'constant' && part.op === 'constant')
      operands[operands.length - 1] = constant(
        (last.value << BigInt(part.width)) | part.value,
        last.width + part.width,
      );
    else operands.push(part);
  }
  if (operands.length < 2) return operands[0] ?? constant(0, 0);
  return { op: 'concat', width: operands.reduce((sum, { width }) => sum + width, 0), operands };
}

export const extended = (operand: Expression, width: number): Expression =>
  concat([constant(0, width - operand.width), operand]);

export function bitwise(op: 'and' | 'or' | 'xor', a: Expression, b: Expression): Expression {
  const neutral = op === 'and' ? maskOf(a.width) : 0n;
  if (a.op === 'constant' && a.value === neutral) return b;
  return b.op === 'constant' && b.value === neutral ? a : { op, width: a.width, operands: [a, b] };
}

export const reduced = (op: 'any' | 'all' | 'parity', operand: Expression): Expression =>
  operand.width === 1 ? operand : { op, width: 1, operands: [operand] };

export const equal = (a: Expression, b: Expression): Expression => not(reduced('any', bitwise('xor', a, b)));

export const add = (a: Expression, b: Expression, carry: Expression): Expression => ({
  op: 'add',
  width: a.width + 1,
  operands: [a, b, carry],
});

export function select(address: Expression, choices: readonly Expression[]): Expression {
  const { width } = choices[0]!;
  if (address.op === 'constant') return choices[Number(address.value)] ?? constant(0, width);
  return width ? { op: 'select', width, operands: [address, ...choices] } : choices[0]!;
}

/** The same operation on other operands. */
export function rebuilt(expression: Expression, operands: readonly Expression[]): Expression {
  if (expression.op === 'slice') return slice(operands[0]!, expression.low, expression.width);
  if (expression.op === 'concat') return concat(operands);
  return expression.op === 'not'
    ? not(operands[0]!)
    : operands.length
      ? { ...expression, operands }
      : expression;
}

export interface Bits {
  name: string;
  low: number;
  width: number;
}

/** The bits of a net that an expression is, if it is nothing more. */
export function bitsOf(expression: Expression): Bits | undefined {
  const whole = expression.op === 'slice' ? expression.operands[0]! : expression;
  return whole.op === 'net'
    ? { name: whole.name, low: expression.op === 'slice' ? expression.low : 0, width: expression.width }
    : undefined;
}

export function readsOf(expression: Expression): Bits[] {
  const [found, seen] = [[] as Bits[], new Set([expression])];
  for (const own of seen) {
    const bits = bitsOf(own);
    if (bits) found.push(bits);
    else for (const operand of own.operands) seen.add(operand);
  }
  return found;
}

export const overlap = (a: Bits, b: Bits): boolean =>
  a.name === b.name && a.low < b.low + b.width && b.low < a.low + a.width;

/** Gives equal expressions one number. */
export class Numbering {
  private readonly known = new WeakMap<Expression, number>();
  private readonly numbers = new Map<string, number>();

  of(expression: Expression): number {
    let number = this.known.get(expression);
    if (number !== undefined) return number;
    const own =
      'name' in expression
        ? expression.name
        : 'low' in expression
          ? expression.low
          : 'value' in expression
            ? expression.value
            : '';
    let key = `${expression.op} ${expression.width} ${own}`;
    for (const operand of expression.operands) key += ` ${this.of(operand)}`;
    if ((number = this.numbers.get(key)) === undefined) this.numbers.set(key, (number = this.numbers.size));
    this.known.set(expression, number);
    return number;
  }
}
