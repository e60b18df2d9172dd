import type { GateType, Signal } from '../circuit/circuit.ts';
import type { PartSpec } from './diagram.ts';
import type { ClockedFlipFlop } from './logic.ts';

/** What a part is built with. */
interface Workshop {
  /** The bits on one of the part's input pins. */
  read(pin: string): Signal[];
  gate(type: GateType, inputs: Signal[]): Signal;
  /** The inverse of a signal: free for an input or a flip-flop, and one shared inverter otherwise. */
  invert(signal: Signal): Signal;
  /** Its `inputs` may be filled in afterwards. */
  flipFlop(flipFlop: Omit<ClockedFlipFlop, 'id'>): ClockedFlipFlop;
}

type Primitive = Exclude<PartSpec, { kind: 'input' | 'output' | 'clock' | 'subcircuit' }>;

const bitsOf = (value: number, width: number): Signal[] => [
  ...value.toString(2).padStart(width, '0').slice(-width),
];

/** A part as gates and flip-flops. Returns the bits of each output pin, in the order of `pinsOf`. */
export function expand(part: Primitive, shop: Workshop): Signal[][] {
  const one = (pin: string) => shop.read(pin)[0]!;
  // Pins left at their fallback cost nothing.
  function join(type: 'and' | 'or', all: Signal[]): Signal {
    const [neutral, deciding] = type === 'and' ? ['1', '0'] : ['0', '1'];
    const inputs = all.filter((input) => input !== neutral);
    if (inputs.includes(deciding)) return deciding;
    return inputs.length > 1 ? shop.gate(type, inputs) : (inputs[0] ?? neutral);
  }
  const xor = (a: Signal, b: Signal) =>
    b === '0' ? a : b === '1' ? shop.invert(a) : shop.gate('xor', [a, b]);
  const literals = (address: Signal[], code: number) =>
    bitsOf(code, address.length).map((digit, at) =>
      digit === '1' ? address[at]! : shop.invert(address[at]!),
    );
  const select = (address: Signal[], data: Signal[]) =>
    join(
      'or',
      data.map((bit, code) => join('and', [bit, ...literals(address, code)])),
    );
  const choose = (when: Signal, otherwise: Signal, then: Signal) =>
    when === '1' ? then : when === '0' ? otherwise : select([when], [otherwise, then]);
  const store = (width: number) =>
    Array.from({ length: width }, () =>
      shop.flipFlop({ type: 'd', inputs: [], initial: 0, clock: one('clock'), set: '0', reset: '0' }),
    );
  const cleared = (bit: Signal) => join('and', [bit, shop.invert(one('reset'))]);

  switch (part.kind) {
    case 'constant':
      return [bitsOf(part.value, part.width)];
    case 'gate': {
      const count = part.type === 'not' || part.type === 'buf' ? 1 : part.inputs;
      const buses = Array.from({ length: count }, (_, index) => shop.read(`in${index}`));
      return [
        buses[0]!.map((_, bit) =>
          shop.gate(
            part.type,
            buses.map((bus) => bus[bit]!),
          ),
        ),
      ];
    }
    case 'flip-flop': {
      const { type, initial, direct } = part;
      const [set, reset] = direct ? [one('set'), one('reset')] : ['0', '0'];
      const { id } = shop.flipFlop({
        type,
        initial,
        inputs: [...type].map(one),
        clock: one('clock'),
        set,
        reset,
      });
      return [[id], [`!${id}`]];
    }
    case 'multiplexer': {
      const buses = Array.from({ length: 2 ** part.select }, (_, index) => shop.read(`in${index}`));
      return [
        buses[0]!.map((_, bit) =>
          select(
            shop.read('address'),
            buses.map((bus) => bus[bit]!),
          ),
        ),
      ];
    }
    case 'decoder':
      return Array.from({ length: 2 ** part.select }, (_, code) => [
        join('and', [one('enable'), ...literals(shop.read('address'), code)]),
      ]);
    case 'splitter': {
      const bits = [...shop.read('in')];
      return part.widths.map((width) => bits.splice(0, width));
    }
    case 'joiner':
      return [part.widths.flatMap((_, index) => shop.read(`in${index}`))];
    case 'register': {
      const cells = store(part.width);
      cells.forEach((cell, bit) =>
        cell.inputs.push(cleared(choose(one('enable'), cell.id, shop.read('in')[bit]!))),
      );
      return [cells.map(({ id }) => id)];
    }
    case 'counter': {
      const cells = store(part.width);
      let carry = one('enable');
      for (const [bit, cell] of [...cells.entries()].reverse()) {
        cell.inputs.push(cleared(choose(one('load'), xor(cell.id, carry), shop.read('in')[bit]!)));
        carry = join('and', [cell.id, carry]);
      }
      return [cells.map(({ id }) => id), [carry]];
    }
    case 'adder': {
      const sum: Signal[] = [];
      let carry = one('carry-in');
      for (let bit = part.width - 1; bit >= 0; bit--) {
        const [a, b] = [shop.read('a')[bit]!, shop.read('b')[bit]!];
        const half = shop.gate('xor', [a, b]);
        sum.unshift(xor(half, carry));
        carry = join('or', [join('and', [a, b]), join('and', [half, carry])]);
      }
      return [sum, [carry]];
    }
    case 'rom': {
      const words = part.words.slice(0, 2 ** part.address).map((word, code) => ({
        bits: bitsOf(word, part.width),
        line: word % 2 ** part.width ? join('and', literals(shop.read('address'), code)) : '0',
      }));
      return [
        Array.from({ length: part.width }, (_, bit) =>
          join(
            'or',
            words.filter(({ bits }) => bits[bit] === '1').map(({ line }) => line),
          ),
        ),
      ];
    }
  }
}
