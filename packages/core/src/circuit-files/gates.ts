import { INVERTING, type GateType } from '../circuit/circuit.ts';
import { MAX_GATE_INPUTS } from '../diagram/diagram.ts';
import type { Bits, Sheet } from './sheet.ts';

export const UNINVERTED = {
  and: 'and',
  nand: 'and',
  or: 'or',
  nor: 'or',
  xor: 'xor',
  xnor: 'xor',
  buf: 'buf',
  not: 'buf',
} as const;

/** One gate on buses of one width, or a tree if it has more inputs than ours may. */
export function gate(sheet: Sheet, type: GateType, inputs: readonly Bits[], label = ''): Bits {
  if (inputs.length > MAX_GATE_INPUTS) {
    const groups = Array.from({ length: Math.ceil(inputs.length / MAX_GATE_INPUTS) }, (_, group) =>
      joined(sheet, UNINVERTED[type], inputs.slice(group * MAX_GATE_INPUTS, (group + 1) * MAX_GATE_INPUTS)),
    );
    return gate(sheet, type, groups, label);
  }
  const own = inputs.length > 1 ? type : INVERTING.includes(type) ? 'not' : 'buf';
  return sheet.add(
    { kind: 'gate', type: own, inputs: Math.max(2, inputs.length), width: inputs[0]!.length },
    Object.fromEntries(inputs.map((bits, index) => [`in${index}`, bits])),
    { label },
  )();
}

export const not = (sheet: Sheet, bits: Bits): Bits => gate(sheet, 'not', [bits]);

/** Like `gate`, but it skips absent inputs, and a lone input needs no gate. */
export function joined(
  sheet: Sheet,
  type: 'and' | 'or' | 'xor' | 'buf',
  all: readonly (Bits | undefined)[],
): Bits {
  const inputs = all.filter((bits) => bits !== undefined);
  return inputs.length > 1
    ? gate(sheet, type, inputs)
    : (inputs[0] ?? sheet.constant(type === 'and' ? 1 : 0));
}

export const eachBit = (bits: Bits): Bits[] => bits.map((bit) => [bit]);

export const repeated = (bit: Bits, width: number): Bits => new Array<number>(width).fill(bit[0]!);

/** The bits while `enable` is 1 or absent, and zeros otherwise. */
export const masked = (sheet: Sheet, bits: Bits, enable?: Bits): Bits =>
  joined(sheet, 'and', [bits, enable && repeated(enable, bits.length)]);

export const select = (sheet: Sheet, address: Bits, data: readonly Bits[], label = ''): Bits =>
  sheet.add(
    { kind: 'multiplexer', select: address.length, width: data[0]!.length },
    { address, ...Object.fromEntries(data.map((bits, index) => [`in${index}`, bits])) },
    { label },
  )();
