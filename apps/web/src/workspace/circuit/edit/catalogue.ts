import type { PartSpec } from '@sintez/core/diagram';

const gate = <Type extends string>(type: Type) => ({ kind: 'gate', type, inputs: 2, width: 1 }) as const;
const flipFlop = <Type extends string>(type: Type) =>
  ({ kind: 'flip-flop', type, initial: 0, direct: false }) as const;

/** The parts of the palette by group, each as it is when new. */
export const CATALOGUE = {
  ports: {
    input: { kind: 'input', width: 1, paraphase: false },
    output: { kind: 'output', width: 1 },
    constant: { kind: 'constant', width: 1, value: 1 },
    clock: { kind: 'clock' },
  },
  gates: {
    and: gate('and'),
    nand: gate('nand'),
    or: gate('or'),
    nor: gate('nor'),
    xor: gate('xor'),
    xnor: gate('xnor'),
    buf: gate('buf'),
    not: gate('not'),
  },
  memory: {
    d: flipFlop('d'),
    t: flipFlop('t'),
    rs: flipFlop('rs'),
    jk: flipFlop('jk'),
    register: { kind: 'register', width: 4 },
    counter: { kind: 'counter', width: 4 },
  },
  blocks: {
    multiplexer: { kind: 'multiplexer', select: 1, width: 1 },
    decoder: { kind: 'decoder', select: 2 },
    adder: { kind: 'adder', width: 4 },
    rom: { kind: 'rom', address: 4, width: 4, words: [] },
    splitter: { kind: 'splitter', widths: [1, 1, 1, 1] },
    joiner: { kind: 'joiner', widths: [1, 1, 1, 1] },
  },
} satisfies Record<string, Record<string, PartSpec>>;

export type Group = keyof typeof CATALOGUE;
export type Item = { [Key in Group]: keyof (typeof CATALOGUE)[Key] }[Group];

const SPECS = new Map<string, PartSpec>(Object.values(CATALOGUE).flatMap((group) => Object.entries(group)));

/** An item that is not in the catalogue is the id of a document, to use as a subcircuit. */
export const specOf = (item: string): PartSpec => SPECS.get(item) ?? { kind: 'subcircuit', document: item };
