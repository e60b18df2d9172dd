import { bitsFor, bitwise, concat, constant, LOW, select, type Expression } from '../rtl/expression.ts';
import { inChains, inOrder, inPairs, type Placement } from './placement.ts';
import type { Field } from './rom.ts';
import type { Jump, Step, Test } from './steps.ts';

interface Wiring {
  field(name: string): Expression;
  /** The tested conditions, in the order of their codes. */
  tests: Expression[];
  /** The address after the present one. */
  following: Expression;
  /** Names the bit that chooses between the two addresses, after the scheme has had its say on it. */
  choice(bit: Expression): Expression;
}

/** How a scheme finds the next address. A call counts as a jump to where it returns. */
export interface Addressing extends Placement {
  width: number;
  fields: Field[];
  encode(jump: Jump, address: number): Record<string, number | undefined>;
  next(wiring: Wiring): Expression;
}

type Codes = { count: number; of(test: Test): number };

const plainTarget = (jump: Jump) =>
  jump.kind === 'go' ? jump.to : jump.kind === 'call' ? jump.back : undefined;
const addressWidth = ({ slots }: Placement) => Math.max(1, bitsFor(slots.length));

/** Both addresses are written out, in the microinstruction or in an address ROM. */
export function explicit(steps: readonly Step[], codes: Codes): Addressing {
  const placement = inOrder(steps);
  const width = addressWidth(placement);
  return {
    ...placement,
    width,
    fields: [
      { name: 'H', width: bitsFor(codes.count) },
      { name: 'A0', width },
      { name: 'A1', width },
    ],
    encode: (jump) =>
      jump.kind === 'test'
        ? { H: codes.of(jump.test), A0: jump.zero, A1: jump.one }
        : { A0: plainTarget(jump), A1: plainTarget(jump) },
    next: ({ field, tests, choice }) =>
      select(choice(tests.length ? select(field('H'), tests) : LOW), [field('A0'), field('A1')]),
  };
}

/** The word has the top bits of the address. The last is a condition, or with H = 0 the bit e. */
export function partial(steps: readonly Step[], codes: Codes): Addressing {
  const placement = inPairs(steps);
  const width = addressWidth(placement);
  return {
    ...placement,
    width,
    fields: [
      { name: 'H', width: bitsFor(codes.count + 1) },
      { name: 'S', width: width - 1 },
      { name: 'e', width: 1 },
    ],
    encode(jump) {
      if (jump.kind === 'test')
        return { H: codes.of(jump.test) + 1, S: placement.rowOf(jump.zero, jump.one) };
      const to = plainTarget(jump);
      return to === undefined
        ? {}
        : { H: 0, S: placement.addressOf(to) >> 1, e: placement.addressOf(to) & 1 };
    },
    next: ({ field, tests, choice }) =>
      concat([field('S'), choice(select(field('H'), [field('e'), ...tests]))]),
  };
}

/** A counter steps on, or loads S where the condition differs from e. With H = 0 the condition is 0. */
export function counting(steps: readonly Step[], codes: Codes, isNatural: boolean): Addressing {
  const placement = inChains(steps, ({ block, jump }) =>
    jump.kind === 'test'
      ? [jump.zero, jump.one]
      : isNatural && block !== undefined && jump.kind === 'go'
        ? [jump.to]
        : [],
  );
  const width = addressWidth(placement);
  return {
    ...placement,
    width,
    fields: [
      { name: 'H', width: bitsFor(codes.count + 1) },
      { name: 'e', width: 1 },
      { name: 'S', width },
    ],
    encode(jump, address) {
      if (jump.kind !== 'test')
        return plainTarget(jump) === undefined
          ? {}
          : { H: 0, e: 1, S: placement.addressOf(plainTarget(jump)!) };
      const e = Number(placement.follows[address] !== jump.zero);
      return { H: codes.of(jump.test) + 1, e, S: placement.addressOf(e ? jump.zero : jump.one) };
    },
    next({ field, tests, following, choice }) {
      const loads = bitwise('xor', select(field('H'), [LOW, ...tests]), field('e'));
      return select(choice(bitwise('and', loads, isNatural ? field('k') : constant(1, 1))), [
        following,
        field('S'),
      ]);
    },
  };
}
