// The parts that other tools have, built from ours.
import { eachBit, gate, joined, masked, not, repeated, select } from '../gates.ts';
import { register, type Controls } from '../memory.ts';
import type { Bits, Sheet } from '../sheet.ts';

type WithCarry = [Bits, () => Bits];

export function add(sheet: Sheet, a: Bits, b: Bits, carry?: Bits, label = ''): WithCarry {
  const bitsOn = sheet.add({ kind: 'adder', width: a.length }, { a, b, 'carry-in': carry }, { label });
  return [bitsOn(), () => bitsOn('carry', 1)];
}

export function subtract(sheet: Sheet, a: Bits, b: Bits, borrow?: Bits, label = ''): WithCarry {
  const [difference, carry] = add(
    sheet,
    a,
    not(sheet, b),
    borrow ? not(sheet, borrow) : sheet.constant(1),
    label,
  );
  return [difference, () => not(sheet, carry())];
}

export const negate = (sheet: Sheet, bits: Bits): Bits =>
  subtract(sheet, sheet.constant(0, bits.length), bits)[0];

export const extend = (bits: Bits, width: number, fill: () => Bits): Bits =>
  width > bits.length ? [...bits, ...repeated(fill(), width - bits.length)] : bits.slice(0, width);

/** The product has twice the width. */
export function multiply(sheet: Sheet, a: Bits, b: Bits, signed: boolean): Bits {
  const [wide, digits] = [a, b].map((bits) =>
    extend(bits, 2 * a.length, () => (signed ? bits.slice(-1) : sheet.constant(0))),
  ) as [Bits, Bits];
  return eachBit(signed ? digits : b).reduce((sum, digit, shift) => {
    const row = masked(sheet, wide.slice(0, wide.length - shift), digit);
    return shift ? [...sum.slice(0, shift), ...add(sheet, sum.slice(shift), row)[0]] : row;
  }, []);
}

/** Greater, equal and less. */
export function compare(sheet: Sheet, a: Bits, b: Bits, signed: boolean): (() => Bits)[] {
  // Swapping the signs turns a signed comparison into an unsigned one.
  const [x, y] = signed ? [a.with(-1, b.at(-1)!), b.with(-1, a.at(-1)!)] : [a, b];
  return [() => subtract(sheet, y, x)[1](), () => equal(sheet, a, b), () => subtract(sheet, x, y)[1]()];
}

const equal = (sheet: Sheet, a: Bits, b: Bits) => gate(sheet, 'nor', eachBit(gate(sheet, 'xor', [a, b])));

export function exactlyOne(sheet: Sheet, inputs: readonly Bits[], inverted: boolean, label: string): Bits {
  const inverses = inputs.map((bits) => not(sheet, bits));
  const terms = inputs.map((bits, index) => gate(sheet, 'and', inverses.with(index, bits)));
  return gate(sheet, inverted ? 'nor' : 'or', terms, label);
}

/** A decoder, or with `data` a demultiplexer. */
export function decode(sheet: Sheet, address: Bits, enable?: Bits, data?: Bits, label = ''): (() => Bits)[] {
  const isBus = data && data.length > 1;
  const allowed = data && !isBus ? masked(sheet, data, enable) : enable;
  const bitsOn = sheet.add(
    { kind: 'decoder', select: address.length },
    { address, enable: allowed },
    { label },
  );
  return Array.from(
    { length: 2 ** address.length },
    (_, code) => () => (isBus ? masked(sheet, data, bitsOn(`out${code}`)) : bitsOn(`out${code}`)),
  );
}

/** The number of the highest input that is 1, and whether there is one. Absent inputs are 0. */
export function encode(sheet: Sheet, inputs: readonly (Bits | undefined)[]): [Bits, Bits] {
  const winners: (Bits | undefined)[] = [];
  let higher: Bits | undefined;
  for (const [code, bits] of [...inputs.entries()].reverse()) {
    if (!bits) continue;
    if (code) winners[code] = masked(sheet, bits, higher && not(sheet, higher));
    higher = joined(sheet, 'or', [higher, bits]);
  }
  const digits = Array.from({ length: Math.log2(inputs.length) }, (_, bit) =>
    joined(
      sheet,
      'or',
      winners.filter((_, code) => (code >> bit) & 1),
    ),
  );
  return [digits.flat(), higher ?? sheet.constant(0)];
}

export const rom = (sheet: Sheet, address: Bits, width: number, words: number[], label: string): Bits =>
  sheet.add({ kind: 'rom', address: address.length, width, words }, { address }, { label })();

interface Counting extends Controls {
  data: Bits;
  /** It wins over `enable`. */
  load?: Bits;
  down?: Bits;
  /** A reset that waits for the clock. */
  clear?: Bits;
  top: number;
  atGoal: 'wrap' | 'stay' | 'continue' | 'load';
}

/** The state, and whether it is at its goal: `top` going up, and 0 going down. */
export function counter(
  sheet: Sheet,
  { data, load, down, clear, top, atGoal, enable, ...controls }: Counting,
): WithCarry {
  const width = data.length;
  const state = sheet.fresh(width);
  const either = (when: Bits | undefined, otherwise: Bits, then: () => Bits) =>
    when ? select(sheet, when, [otherwise, then()]) : otherwise;
  const [zero, highest] = [() => sheet.constant(0, width), () => sheet.constant(top, width)];
  let reached: Bits | undefined;
  const isAtGoal = () => (reached ??= equal(sheet, state, either(down, highest(), zero)));
  const wraps = atGoal === 'continue' || (atGoal === 'wrap' && top === 2 ** width - 1);

  if (wraps && !down && !controls.reset) {
    const clock = controls.trigger === 'falling' ? not(sheet, controls.clock) : controls.clock;
    return [
      tied(
        sheet,
        state,
        sheet.add(
          { kind: 'counter', width },
          { in: load && data, load, enable, clock, reset: clear },
          { label: controls.label },
        )(),
      ),
      isAtGoal,
    ];
  }
  const step = add(
    sheet,
    state,
    either(down, sheet.constant(1, width), () => sheet.constant(2 ** width - 1, width)),
  )[0];
  const afterGoal = () =>
    atGoal === 'stay' ? state : atGoal === 'load' ? data : either(down, zero(), highest);
  const counted = either(wraps ? undefined : isAtGoal(), step, afterGoal);
  const next = either(load, enable ? select(sheet, enable, [state, counted]) : counted, () => data);
  return [
    tied(sheet, state, register(sheet, masked(sheet, next, clear && not(sheet, clear)), controls)),
    isAtGoal,
  ];
}

function tied(sheet: Sheet, state: Bits, driver: Bits): Bits {
  sheet.tie(state, driver);
  return state;
}
