import { INVERTING, type GateType } from '../../circuit/circuit.ts';
import { MAX_GATE_INPUTS, MAX_ROM_ADDRESS, MAX_SELECT, MAX_WIDTH } from '../../diagram/diagram.ts';
import { add, compare, decode, encode, extend, multiply, negate, rom, subtract } from '../drawings/blocks.ts';
import type { Plan } from '../drawings/drawing.ts';
import { eachBit, gate, select } from '../gates.ts';
import { bitsOf, box, numbered, type Kinds, type Site } from './site.ts';

const gateOf =
  (type: GateType) =>
  (site: Site): Plan => {
    const { part, sheet, label } = site;
    const width = bitsOf(site);
    const count = type === 'not' ? 1 : part.number('Inputs', 2, MAX_GATE_INPUTS);
    const length =
      (type === 'not' ? 1 : 3) + Number(part.flag('wideShape')) + Number(INVERTING.includes(type));
    const inputs = numbered(count, (index) => `In_${index + 1}`, width);
    return box(site, inputs, [width], (pins) => [gate(sheet, type, Object.values(pins), label)], length);
  };

const selectOf = ({ part }: Site) => part.number('Selector Bits', 1, MAX_SELECT);

function plexer(site: Site, hasData = true) {
  const bits = selectOf(site);
  const count = 2 ** bits;
  const bottom = hasData || count === 2 ? count : count - 1;
  return {
    address: site.pin(1, site.part.flag('flipSelPos') ? 0 : bottom, bits),
    rows: count === 2 ? [0, 2] : Array.from({ length: count }, (_, row) => row),
    middle: count / 2,
  };
}

const arithmetic =
  (operation: typeof add) =>
  (site: Site): Plan => {
    const width = bitsOf(site);
    return box(site, { a: width, b: width, c_i: 1 }, [width, 1], ({ a, b, c_i }) =>
      operation(site.sheet, a, b, c_i, site.label),
    );
  };

export const LOGIC: Kinds = {
  And: gateOf('and'),
  Or: gateOf('or'),
  NAnd: gateOf('nand'),
  NOr: gateOf('nor'),
  XOr: gateOf('xor'),
  XNOr: gateOf('xnor'),
  Not: gateOf('not'),
  Add: arithmetic(add),
  Sub: arithmetic(subtract),
  Multiplexer(site) {
    const { sheet, label, pin } = site;
    const { address, rows, middle } = plexer(site);
    const data = rows.map((row) => pin(0, row, bitsOf(site)));
    return { outputs: [pin(2, middle, bitsOf(site))], build: () => [select(sheet, address, data, label)] };
  },
  Demultiplexer(site) {
    const { part, sheet, label, pin } = site;
    part.choice('Default', ['0']);
    const { address, rows, middle } = plexer(site);
    const data = pin(0, middle, bitsOf(site));
    return {
      outputs: rows.map((row) => pin(2, row, data.length)),
      build: () => decode(sheet, address, undefined, data, label),
    };
  },
  Decoder(site) {
    const { address, rows } = plexer(site, false);
    return { outputs: rows.map((row) => site.pin(2, row)), build: () => decode(site.sheet, address) };
  },
  BitSelector({ part, sheet, pin }) {
    const bits = part.number('Selector Bits', 1, Math.log2(MAX_WIDTH));
    const [input, address] = [pin(0, 0, 2 ** bits), pin(1, part.flag('flipSelPos') ? -1 : 1, bits)];
    return { outputs: [pin(2, 0)], build: () => [select(sheet, address, eachBit(input))] };
  },
  PriorityEncoder(site) {
    const inputs = numbered(2 ** selectOf(site), (index) => `in${index}`, 1);
    return box(site, inputs, [selectOf(site), 1], (pins) => encode(site.sheet, Object.values(pins)), 4);
  },
  LookUpTable(site) {
    const [count, width] = [site.part.number('Inputs', 2, MAX_ROM_ADDRESS), bitsOf(site)];
    const words = site.part.words('Data', 2 ** count, width);
    return box(site, numbered(count, String, 1), [width], (pins) => [
      rom(site.sheet, Object.values(pins).flat(), width, words, site.label),
    ]);
  },
  Comparator(site) {
    const width = bitsOf(site);
    return box(site, { a: width, b: width }, [1, 1, 1], ({ a, b }) =>
      compare(site.sheet, a, b, site.part.flag('Signed')),
    );
  },
  Mul(site) {
    const width = site.part.number('Bits', 1, MAX_WIDTH / 2);
    return box(site, { a: width, b: width }, [2 * width], ({ a, b }) => [
      multiply(site.sheet, a, b, site.part.flag('Signed')),
    ]);
  },
  Neg: (site) => box(site, { in: bitsOf(site) }, [bitsOf(site)], (pins) => [negate(site.sheet, pins.in)]),
  BitExtender(site) {
    const [from, to] = [site.part.number('inputBits', 8), site.part.number('outputBits', 16)];
    return box(site, { in: from }, [to], (pins) => [extend(pins.in, to, () => pins.in.slice(-1))]);
  },
};
