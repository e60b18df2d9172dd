import { maskOf, type Expression } from './expression.ts';

export type Evaluate = (values: bigint[]) => bigint;

interface Scope {
  read(net: string): Evaluate;
  /** The words of a ROM. */
  wordsOf?(rom: string): readonly bigint[];
}

/** An address is mostly a row of single bits, and is quicker to put together as a number. */
function numberOf(address: Expression, whole: Evaluate, scope: Scope): (values: bigint[]) => number {
  if (address.width === 1) return (values) => (whole(values) ? 1 : 0);
  if (address.op !== 'concat' || address.operands.length < address.width)
    return (values) => Number(whole(values));
  const bits = address.operands.map((bit) => compile(bit, scope));
  return (values) => {
    let number = 0;
    for (const bit of bits) number = 2 * number + (bit(values) ? 1 : 0);
    return number;
  };
}

/** An expression as nested closures, which run at the speed of generated code and need no `eval`. */
export function compile(expression: Expression, scope: Scope): Evaluate {
  const operands = expression.operands.map((operand) => compile(operand, scope));
  const [a, b, c] = operands as [Evaluate, Evaluate, Evaluate];
  const mask = maskOf(expression.width);
  switch (expression.op) {
    case 'constant': {
      const { value } = expression;
      return () => value;
    }
    case 'net':
      return scope.read(expression.name);
    case 'rom': {
      const words = scope.wordsOf!(expression.name);
      return (values) => words[Number(a(values))] ?? 0n;
    }
    case 'slice': {
      const low = BigInt(expression.low);
      const bit = 1n << low;
      if (expression.width === 1) return (values) => (a(values) & bit ? 1n : 0n);
      return low ? (values) => (a(values) >> low) & mask : (values) => a(values) & mask;
    }
    case 'concat': {
      const widths = expression.operands.map(({ width }) => BigInt(width));
      return (values) => {
        let value = a(values);
        for (let at = 1; at < operands.length; at++) value = (value << widths[at]!) | operands[at]!(values);
        return value;
      };
    }
    case 'not':
      return (values) => a(values) ^ mask;
    case 'and':
      return (values) => a(values) & b(values);
    case 'or':
      return (values) => a(values) | b(values);
    case 'xor':
      return (values) => a(values) ^ b(values);
    case 'any':
      return (values) => (a(values) ? 1n : 0n);
    case 'all': {
      const ones = maskOf(expression.operands[0]!.width);
      return (values) => (a(values) === ones ? 1n : 0n);
    }
    case 'parity':
      return (values) => BigInt(a(values).toString(2).replaceAll('0', '').length & 1);
    case 'add':
      if (expression.operands[2]!.op === 'constant' && !c([])) return (values) => a(values) + b(values);
      return (values) => a(values) + b(values) + c(values);
    case 'select': {
      const address = numberOf(expression.operands[0]!, a, scope);
      return (values) => operands[1 + address(values)]?.(values) ?? 0n;
    }
  }
}
