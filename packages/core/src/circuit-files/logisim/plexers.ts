import { MAX_SELECT } from '../../diagram/diagram.ts';
import { add, compare, decode, encode, extend, negate, subtract } from '../drawings/blocks.ts';
import type { Plan } from '../drawings/drawing.ts';
import { masked, not, select } from '../gates.ts';
import { messages } from '../messages.ts';
import { isUpright, turned, type Kinds, type Site } from './site.ts';

function plexer({ part, drawing, facing, isEvolution, pin, given }: Site) {
  const bits = part.number('select', 1, MAX_SELECT);
  const count = 2 ** bits;
  const side = (part.text('selloc') === 'tr') === isUpright(facing) ? 1 : -1;
  const at = (x: number, y: number, width = 1) => pin(turned(facing, x, y), width);
  if (part.flag('tristate'))
    drawing.warn(messages.ignored({ ...part.where, attribute: 'tristate' }), part.place());
  return {
    bits,
    side,
    at,
    /** How far the data pins are from the axis, and how far the address is. */
    rows: count === 2 ? [-10, 10] : Array.from({ length: count }, (_, index) => 10 * index - 5 * count),
    edge: count === 2 ? 20 : 5 * count,
    depth: count === 2 ? 30 : 40,
    /** Releases differ on whether there is an enable pin by default, so then a wire must end at it. */
    enableAt(x: number, y: number) {
      const [dx, dy] = turned(facing, x, y);
      return part.flag('enable', drawing.nets.endsAt([part.origin[0] + dx, part.origin[1] + dy]))
        ? at(x, y)
        : undefined;
    },
    floating: (enable?: readonly number[]) => () =>
      part.text('disabled', isEvolution ? '0' : 'Z') === 'Z' ? given(enable) : undefined,
  };
}

const operands = ({ part, pin }: Site) => {
  const width = part.number('width', 8);
  return [pin([-40, -10], width), pin([-40, 10], width)] as const;
};

const arithmetic =
  (operation: typeof add) =>
  (site: Site): Plan => {
    const { sheet, label, pin, given } = site;
    const [a, b] = operands(site);
    const carry = pin([-20, -20]);
    return {
      outputs: [pin([0, 0], a.length), pin([-20, 20])],
      build: () => operation(sheet, a, b, given(carry), label),
    };
  };

export const PLEXERS: Kinds = {
  Multiplexer(site) {
    const { part, sheet, label, given } = site;
    const { bits, side, at, rows, edge, depth, enableAt, floating } = plexer(site);
    const width = part.number('width', 1);
    const isNarrow = part.text('size') === '20';
    const [back, middle] = isNarrow ? [-20, -10] : [-depth, -20];
    const across = side * edge - (isNarrow && side < 0 ? 10 : 0);
    const data = rows.map((y) => at(back, y, width));
    const [address, enable] = [at(middle, across, bits), enableAt(middle + 10, across)];
    return {
      outputs: [at(0, 0, width)],
      enable: floating(enable),
      build: () => [masked(sheet, select(sheet, address, data, label), given(enable))],
    };
  },
  Demultiplexer(site) {
    const { part, sheet, label, given } = site;
    const { bits, side, at, rows, edge, depth, enableAt, floating } = plexer(site);
    const data = at(0, 0, part.number('width', 1));
    const [address, enable] = [at(20, side * edge, bits), enableAt(10, side * edge)];
    return {
      outputs: rows.map((y) => at(depth, y, data.length)),
      enable: floating(enable),
      build: () => decode(sheet, address, given(enable), data, label),
    };
  },
  Decoder(site) {
    const { sheet, label, given } = site;
    const { bits, side, at, rows, edge, depth, enableAt, floating } = plexer(site);
    const [address, enable] = [at(0, 0, bits), enableAt(-10, 0)];
    return {
      outputs: rows.map((y) => at(depth - 20, y - side * edge)),
      enable: floating(enable),
      build: () => decode(sheet, address, given(enable), undefined, label),
    };
  },
  'Priority Encoder'({ part, sheet, facing, pin, given }) {
    const bits = part.number('select', 3, MAX_SELECT);
    const count = 2 ** bits;
    const at = (x: number, y: number, width = 1) => pin(turned(facing, x, y), width);
    const inputs = Array.from({ length: count }, (_, index) => at(-40, 10 * index + 10 - 5 * count));
    const enable = at(-20, 5 * count + 10);
    return {
      outputs: [at(0, 0, bits), at(0, 10), at(-20, -5 * count)],
      build() {
        const [code, any] = encode(sheet, inputs.map(given));
        const allowed = given(enable);
        return [
          masked(sheet, code, allowed),
          () => masked(sheet, any, allowed),
          () => masked(sheet, not(sheet, any), allowed),
        ];
      },
    };
  },
  BitSelector(site) {
    const { part, sheet, label } = site;
    const { side, at } = plexer(site);
    const [input, group] = [at(-30, 0, part.number('width', 8)), part.number('group', 1)];
    const address = at(-10, 10 * side, Math.max(1, Math.ceil(Math.log2(input.length / group))));
    const piece = (_: unknown, index: number) =>
      extend(input.slice(group * index), group, () => sheet.constant(0));
    return {
      outputs: [at(0, 0, group)],
      build: () => [select(sheet, address, Array.from({ length: 2 ** address.length }, piece), label)],
    };
  },
};

export const ARITHMETIC: Kinds = {
  Adder: arithmetic(add),
  Subtractor: arithmetic(subtract),
  Negator({ part, sheet, pin }) {
    const input = pin([-40, 0], part.number('width', 8));
    return { outputs: [pin([0, 0], input.length)], build: () => [negate(sheet, input)] };
  },
  Comparator(site) {
    const [a, b] = operands(site);
    const signed = site.part.choice('mode', ['twosComplement', 'unsigned']) !== 'unsigned';
    return {
      outputs: [-10, 0, 10].map((y) => site.pin([0, y])),
      build: () => compare(site.sheet, a, b, signed),
    };
  },
};
