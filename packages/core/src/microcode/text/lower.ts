import { refuse } from '../../derivation/diagnostic.ts';
import { lookalikeKey } from '../../formats/function-text/spellings.ts';
import { excerpt } from '../../formats/text.ts';
import { MAX_VARIABLE_WIDTH, type Variable } from '../program.ts';
import {
  add,
  bitsFor,
  bitwise,
  concat,
  constant,
  equal,
  extended,
  HIGH,
  LOW,
  net,
  not,
  reduced,
  select,
  slice,
  type Bits,
  type Expression,
} from '../rtl/expression.ts';
import { messages } from './messages.ts';
import type { Term } from './terms.ts';
import type { Variables } from './variables.ts';

type Of<Kind> = Extract<Term, { kind: Kind }>;

const MAX_WIDTH = 8 * MAX_VARIABLE_WIDTH;
const BITWISE = { '&': 'and', '|': 'or', '⊕': 'xor' } as const;
const REDUCTIONS = { '|/': 'any', '&/': 'all', '⊕/': 'parity' } as const;

/** `x` is a bit that is dropped, or whose value does not matter, unless it is declared. */
export const isFiller = (term: Term, variables: Variables): boolean =>
  term.kind === 'name' && lookalikeKey(term.name) === 'x' && !variables.has('x');

export const variableOf = ({ name, place }: Of<'name'>, variables: Variables): Variable =>
  variables.get(lookalikeKey(name)) ?? refuse(messages.undeclared({ name: excerpt(name) }), place);

export function bitsNamed(term: Of<'name'>, variables: Variables): Bits {
  const { name, top, bottom, width } = variableOf(term, variables);
  const [high, low] = (term.range ?? [top, bottom]).map((bit) =>
    top < bottom ? bottom - bit : bit - bottom,
  ) as [number, number];
  if (!(low >= 0 && low <= high && high < width))
    refuse(messages.noSuchBits({ name, top, bottom }), term.place);
  return { name, low, width: high - low + 1 };
}

/** Digits that are as many as the bits are binary: no such decimal number would fit. */
function numberOf({ text, place }: Of<'number'>, width?: number): Expression {
  const digits = /^(?:0b)?([01]+)$/i.exec(text)?.[1]!.length;
  const own =
    width ??
    digits ??
    (/^0x/i.test(text)
      ? 4 * (text.length - 2)
      : refuse(messages.looseNumber({ text: excerpt(text) }), place));
  const isBinary = /^[01]+$/.test(text) && (text.length === own || text[0] === '0');
  const value = text.length > MAX_WIDTH ? -1n : BigInt(isBinary ? `0b${text}` : text);
  return value >> BigInt(own)
    ? refuse(messages.largeNumber({ text: excerpt(text), width: own }), place)
    : constant(value, own);
}

const isNumber = (term: Term): boolean =>
  term.kind === 'number' || (term.kind === 'unary' && /^[¬-]$/.test(term.sign) && isNumber(term.operand));

/** Numbers take the width of the widest of the others. */
function together(terms: readonly Term[], variables: Variables, wanted?: number): Expression[] {
  const sized = terms.map((term) => (isNumber(term) ? undefined : lower(term, variables)));
  const width = Math.max(0, ...sized.map((own) => own?.width ?? 0)) || wanted;
  return sized.map((own, at) => own ?? lower(terms[at]!, variables, width));
}

function addendsOf(term: Term): { term: Term; minus: boolean }[] {
  if (term.kind === 'binary' && /^[+-]$/.test(term.sign))
    return [...addendsOf(term.left), { term: term.right, minus: term.sign === '-' }];
  return [
    term.kind === 'unary' && term.sign === '-' ? { term: term.operand, minus: true } : { term, minus: false },
  ];
}

/** One adder for each sign. A last addend of one bit goes to the carry. A target one bit wider takes the last carry too. */
function sum(term: Term, variables: Variables, wanted?: number): Expression {
  const addends = addendsOf(term);
  const values = together(
    addends.map((own) => own.term),
    variables,
    wanted,
  );
  const width = Math.max(...values.map((own) => own.width));
  const queue = addends.map(({ minus }, at) => ({ minus, value: values[at]! }));
  if (queue[0]!.minus && (queue[1]?.minus ?? true))
    queue.unshift({ minus: false, value: constant(0, width) });
  const signed = ({ minus, value }: (typeof queue)[number]) =>
    minus ? not(extended(value, width)) : extended(value, width);
  let left = queue.shift()!;
  for (;;) {
    const right = queue.shift()!;
    const isBit = queue[0] && !queue[0].minus && queue[0].value.width === 1;
    const total = add(
      signed(left),
      signed(right),
      left.minus || right.minus ? HIGH : isBit ? queue.shift()!.value : LOW,
    );
    if (!queue.length) return wanted === width + 1 ? total : slice(total, 0, width);
    left = { minus: false, value: slice(total, 0, width) };
  }
}

function binary(term: Of<'binary'>, variables: Variables, wanted?: number): Expression {
  const { sign, place } = term;
  if (sign === '+' || sign === '-') return sum(term, variables, wanted);
  const op = BITWISE[sign as keyof typeof BITWISE] as 'and' | undefined;
  const [left, right] = together([term.left, term.right], variables, op && wanted) as [
    Expression,
    Expression,
  ];
  if (op)
    return left.width === right.width
      ? bitwise(op, left, right)
      : refuse(messages.operandWidths({ sign, left: left.width, right: right.width }), place);
  const width = Math.max(left.width, right.width);
  const [a, b] = [extended(left, width), extended(right, width)];
  if (sign === '==' || sign === '!=') return sign === '==' ? equal(a, b) : not(equal(a, b));
  const [more, less] = sign === '>=' || sign === '<' ? [a, b] : [b, a];
  const isAtLeast = slice(add(more, not(less), HIGH), width);
  return sign.length === 2 ? isAtLeast : not(isAtLeast);
}

/** A bit that is chosen by a number. One that the variable does not have is 0. */
function indexed(term: Of<'name'>, variables: Variables): Expression {
  const { name, width, top, bottom } = variableOf(term, variables);
  const index = lower(term.index!, variables);
  const most = Math.max(top, bottom);
  if (most >= MAX_WIDTH) refuse(messages.noSuchBits({ name, top, bottom }), term.place);
  const bitAt = (number: number) =>
    number < Math.min(top, bottom) ? LOW : slice(net(name, width), Math.abs(number - bottom));
  const low = Math.min(index.width, bitsFor(most + 1));
  const bit = select(
    slice(index, 0, low),
    Array.from({ length: Math.min(most + 1, 2 ** low) }, (_, number) => bitAt(number)),
  );
  return low < index.width
    ? bitwise('and', bit, not(reduced('any', slice(index, low, index.width - low))))
    : bit;
}

/** `wanted` is the width that numbers and sums should have. The caller checks that of the result. */
export function lower(term: Term, variables: Variables, wanted?: number): Expression {
  switch (term.kind) {
    case 'number':
      return numberOf(term, wanted);
    case 'name': {
      if (term.stores) refuse(messages.unexpected({ text: ':' }), term.place);
      if (isFiller(term, variables)) return constant(0, wanted ?? 1);
      if (term.index) return indexed(term, variables);
      const { name, low, width } = bitsNamed(term, variables);
      return slice(net(name, variableOf(term, variables).width), low, width);
    }
    case 'list': {
      const value = concat(term.items.map((item) => lower(item, variables)));
      return value.width > MAX_WIDTH
        ? refuse(messages.tooWide({ name: '(…)', width: value.width, most: MAX_WIDTH }), term.place)
        : value;
    }
    case 'shift': {
      const operand = lower(term.operand, variables, isNumber(term.operand) ? wanted : undefined);
      const fill = constant(0, Math.abs(term.left));
      return term.left > 0
        ? slice(concat([operand, fill]), 0, operand.width)
        : slice(concat([fill, operand]), fill.width, operand.width);
    }
    case 'unary':
      if (term.sign === '-') return sum(term, variables, wanted);
      if (term.sign === '¬') return not(lower(term.operand, variables, wanted));
      return reduced(REDUCTIONS[term.sign as keyof typeof REDUCTIONS], lower(term.operand, variables));
    case 'binary':
      return binary(term, variables, wanted);
  }
}
