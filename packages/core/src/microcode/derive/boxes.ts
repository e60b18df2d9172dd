import { groupsOf } from '../../collections/groups.ts';
import type { StructurePart } from '../../derivation/blocks.ts';
import { bitsOf, Numbering, type Expression } from '../rtl/expression.ts';
import { shownName, type Module, type Register } from '../rtl/module.ts';
import { ENABLE } from '../unit/unit.ts';

/** Some bits of a part's value that leave it by a pin of their own. */
export interface Outlet {
  name: string;
  low: number;
  width: number;
}

type Pin = readonly [name: string, value: Expression];

/** A part of a diagram whose inputs are not yet traced. */
export interface Box extends Pick<StructurePart, 'role' | 'sign' | 'name'> {
  inputs: Pin[];
  outlets?: Outlet[];
}

const SIGNS = { and: '&', all: '&', or: '1', any: '1', xor: 'M2', parity: 'M2' };
const MAX_CHOICES = 8;

const unnamed = (values: readonly Expression[]) => values.map((value): Pin => ['', value]);

const termsOf = (value: Expression, op: string): Expression[] =>
  value.op === op ? value.operands.flatMap((operand) => termsOf(operand, op)) : [value];

/** `+1` or `−1`, if an addition does no more. */
function stepOf({ op, operands: [, b, carry] }: Expression): string | undefined {
  if (op !== 'add' || b?.op !== 'constant' || carry?.op !== 'constant') return undefined;
  const step = BigInt.asIntN(b.width + 1, b.value + carry.value);
  return step === 1n ? '+1' : BigInt.asIntN(b.width, step) === -1n ? '−1' : undefined;
}

/** In a wide multiplexer, the inputs with one source share a pin. */
function choicePins(choices: readonly Expression[]): Pin[] {
  if (choices.length <= MAX_CHOICES) return choices.map((choice, at) => [`${at}`, choice]);
  const numbering = new Numbering();
  return groupsOf(choices.keys(), (at) => numbering.of(choices[at]!)).map((own) => [
    own.length > 3 ? `${own[0]}, ${own[1]}, …` : own.join(', '),
    choices[own[0]!]!,
  ]);
}

/** The box for an operation. Wiring and inversion have none. `net` is what it drives. */
export function boxOf(value: Expression, net: string): Box | undefined {
  const { operands, width } = value;
  const [first, ...rest] = operands as [Expression, ...Expression[]];
  const name = shownName(net).replace(/^(MUX|M2)_|^([fx]\d+|CE)$/, '');
  const box = (sign: string, inputs: Pin[], own = name): Box => ({ role: 'logic', sign, name: own, inputs });
  switch (value.op) {
    case 'rom':
      return box(value.name.replace('_', ' '), [['A', first]], '');
    case 'select':
      return box('MUX', [...choicePins(rest), ['A', first]]);
    case 'add': {
      const step = stepOf(value);
      const outlets = [
        { name: step ? '' : 'S', low: 0, width: width - 1 },
        { name: 'p', low: width - 1, width: 1 },
      ];
      if (step) return { ...box(step === '+1' ? 'INC' : 'DEC', [['', first]], ''), outlets };
      const pins = operands.map((operand, at): Pin => ['abc'[at]!, operand]);
      return { ...(/^SM\d/.test(name) ? box(name, pins, '') : box('SM', pins)), outlets };
    }
    case 'not': {
      if (first.op !== 'any') return undefined;
      const word = first.operands[0]!;
      return word.op === 'xor' ? box('=', unnamed(word.operands)) : box('=0', unnamed([word]));
    }
    case 'and':
    case 'or':
    case 'xor':
      return box(SIGNS[value.op], unnamed(termsOf(value, value.op)));
    case 'any':
    case 'all':
    case 'parity':
      return box(SIGNS[value.op], unnamed(operands));
    default:
      return undefined;
  }
}

/** A register, or a counter if it only ever steps. */
export function registerBox({ name, width, next, enable }: Register, { nets }: Module): Box {
  // CE is left out where it is always 1, and in an operational unit, where it gates every register.
  const isPlain = (nets.get(ENABLE)?.op ?? 'constant') === 'constant';
  const gate = isPlain ? termsOf(enable, 'and').find((term) => bitsOf(term)?.name !== ENABLE) : enable;
  const sum = next.op === 'slice' && !next.low ? nets.get(bitsOf(next)?.name ?? '') : undefined;
  const step = sum && bitsOf(sum.operands[0] ?? sum)?.name === name && stepOf(sum);
  const box = { role: 'memory' as const, name: shownName(name) };
  if (step && gate) return { ...box, sign: 'CT', inputs: [[step, gate]] };
  const inputs: Pin[] = [['D', next]];
  if (gate && !(gate.op === 'constant' && gate.value)) inputs.push(['E', gate]);
  return { ...box, sign: width > 1 ? 'RG' : 'T', inputs };
}
