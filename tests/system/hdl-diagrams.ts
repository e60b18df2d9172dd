import { pinsOf } from '@sintez/core/diagram';
import { Random } from '@sintez/core/search';
import { draw, gate } from '../../packages/core/src/diagram/testing/draw.ts';

const GATES = ['and', 'or', 'not', 'nand', 'nor', 'xor', 'xnor', 'buf'];
const FLIP_FLOPS = ['d', 't', 'rs', 'jk'];
const flipFlop = (type, more = {}) => ({ kind: 'flip-flop', type, initial: 0, direct: false, ...more });

export const NOR_LATCH = draw(
  { r: 'input', s: 'input', a: gate('nor'), b: gate('nor'), q: 'output', nq: 'output' },
  'r > a.in0, b > a.in1, s > b.in0, a > b.in1, a > q, b > nq',
);

export const LIBRARY = new Map([['latch', { title: 'Latch', diagram: NOR_LATCH }]]);

/** One part with a port on each of its pins. */
export function alone(part) {
  const { inputs, outputs } = pinsOf(part, LIBRARY);
  const ports = [
    ...inputs.map(({ id, width, clock }) => [`i_${id}`, clock ? 'clock' : { kind: 'input', width }]),
    ...outputs.map(({ id, width }) => [`o_${id}`, { kind: 'output', width }]),
  ];
  const wires = [
    ...inputs.map(({ id }) => `i_${id} > p.${id}`),
    ...outputs.map(({ id }) => `p.${id} > o_${id}`),
  ];
  return draw({ ...Object.fromEntries(ports), p: part }, wires.join());
}

export const PARTS = [
  ...GATES.map((type) => ({ ...gate(type, 3), width: 2 })),
  ...FLIP_FLOPS.flatMap((type) =>
    [0, 1].flatMap((initial) => [false, true].map((direct) => flipFlop(type, { initial, direct }))),
  ),
  { kind: 'constant', width: 32, value: 2 ** 32 - 6 },
  { kind: 'multiplexer', select: 2, width: 3 },
  { kind: 'decoder', select: 3 },
  { kind: 'splitter', widths: [1, 3, 2] },
  { kind: 'joiner', widths: [2, 1, 3] },
  { kind: 'register', width: 4 },
  { kind: 'counter', width: 3 },
  { kind: 'adder', width: 8 },
  { kind: 'rom', address: 3, width: 5, words: [3, 30, 0, 17, 9] },
  { kind: 'subcircuit', document: 'latch' },
];

const gatedLatch = (name, data, clock) =>
  `${data} > ${name}1.in0, ${clock} > ${name}1.in1, ${name}1 > ${name}2.in0, ${clock} > ${name}2.in1,
   ${name}1 > ${name}3.in0, ${name}4 > ${name}3.in1, ${name}2 > ${name}4.in0, ${name}3 > ${name}4.in1`;
const nands = (name) => Object.fromEntries([1, 2, 3, 4].map((number) => [name + number, gate('nand')]));

export const MASTER_SLAVE = draw(
  { d: 'input', c: 'clock', n: gate('not'), ...nands('m'), ...nands('s'), q: 'output' },
  `c > n.in0, ${gatedLatch('m', 'd', 'c')}, ${gatedLatch('s', 'm3', 'n')}, s3 > q`,
);

/** It resets itself at six, and the reset makes clock edges of its own. */
export const RIPPLE_COUNTER = draw(
  {
    c: 'clock',
    one: { kind: 'constant', value: 1 },
    ...Object.fromEntries(['a', 'b', 'e'].map((id) => [id, flipFlop('t', { direct: true })])),
    six: gate('and'),
    j: { kind: 'joiner', widths: [1, 1, 1] },
    n: { kind: 'output', width: 3 },
  },
  `one > a.t, one > b.t, one > e.t, c > a.clock, a.inverse > b.clock, b.inverse > e.clock, b > six.in0, e > six.in1,
   six > a.reset, six > b.reset, six > e.reset, e > j.in0, b > j.in1, a > j.in2, j > n`,
);

/** Gates and flip-flops wired at random. With `wild`, so are clocks, sets and resets; with `loops`, gates read ahead. */
export function randomDiagram(seed: number, { wild = false, loops = false }) {
  const random = new Random(seed);
  const pick = (list) => list[random.below(list.length)];
  const ids = (stem, count) => Array.from({ length: count }, (_, at) => stem + at);
  const [inputs, cells, gates] = [ids('x', 4), ids('f', random.below(5)), ids('g', 4 + random.below(10))];
  const sources = [...inputs, ...cells].flatMap((id) => [id, `${id}.inverse`]);
  const parts = { c: 'clock', ...Object.fromEntries(inputs.map((id) => [id, 'input'])) };
  const wires = [];
  gates.forEach((id, at) => {
    parts[id] = { ...gate(pick(GATES), 2 + random.below(2)), width: 1 };
    for (const pin of pinsOf(parts[id], LIBRARY).inputs) {
      const from = loops && random.chance(300) ? gates : [...sources, ...gates.slice(0, at)];
      wires.push(`${pick(from)} > ${id}.${pin.id}`);
    }
  });
  for (const id of cells) {
    parts[id] = flipFlop(pick(FLIP_FLOPS), { initial: random.below(2), direct: wild && random.chance(400) });
    for (const pin of pinsOf(parts[id], LIBRARY).inputs) {
      const isPlain = pin.clock && (!wild || random.chance(400));
      wires.push(`${isPlain ? 'c' : pick([...sources, ...gates])} > ${id}.${pin.id}`);
    }
  }
  for (const id of [...cells, ...gates]) {
    parts[`y_${id}`] = 'output';
    wires.push(`${id} > y_${id}`);
  }
  return draw(parts, wires.join());
}
