import { CLOCK, flipFlop, gate, INPUT, OUTPUT, sketch } from './sketch.ts';

const NAND = gate('nand');

export const fullAdder = sketch(
  {
    a: [INPUT, 0, 20],
    b: [INPUT, 0, 60],
    c: [INPUT, 0, 100],
    half: [gate('xor'), 120, 30, 'a b'],
    both: [gate('and'), 120, 160, 'a b'],
    sum: [gate('xor'), 240, 40, 'half c'],
    passed: [gate('and'), 240, 110, 'c half'],
    carry: [gate('or'), 340, 150, 'passed both'],
    s: [OUTPUT, 430, 40, 'sum'],
    p: [OUTPUT, 430, 150, 'carry'],
  },
  [
    'a b c p s',
    '0 0 0 0 0',
    '0 0 1 0 1',
    '0 1 0 0 1',
    '0 1 1 1 0',
    '1 0 0 0 1',
    '1 0 1 1 0',
    '1 1 0 1 0',
    '1 1 1 1 1',
  ],
);

export const selector = sketch(
  {
    x1: [INPUT, 0, 20],
    x2: [INPUT, 0, 60],
    x3: [INPUT, 0, 140],
    inverse: [gate('not'), 100, 100, 'x2'],
    upper: [gate('and'), 200, 30, 'x1 x2'],
    lower: [gate('and'), 200, 110, 'inverse x3'],
    either: [gate('or'), 300, 70, 'upper lower'],
    f: [OUTPUT, 390, 70, 'either'],
  },
  ['x1 x2 x3 f', '1 1 0 1', '0 1 1 0', '0 0 1 1', '1 0 0 0', '1 1 1 1', '1 0 1 1'],
);

export const latch = sketch(
  {
    R: [INPUT, 0, 20],
    S: [INPUT, 0, 130],
    upper: [gate('nor'), 120, 30, 'R lower'],
    lower: [gate('nor'), 120, 120, 'upper S'],
    Q: [OUTPUT, 250, 30, 'upper'],
    nQ: [OUTPUT, 250, 120, 'lower'],
  },
  ['R S Q nQ', '0 1 1 0', '0 0 1 0', '1 0 0 1', '0 0 0 1'],
);

/** The two latches and the gates between them. The master's own gates are `set` and `reset`. */
const masterAndSlave: Parameters<typeof sketch>[0] = {
  master: [NAND, 260, 50, 'set nMaster'],
  nMaster: [NAND, 260, 140, 'master reset'],
  low: [gate('not'), 260, 210, 'clk'],
  slaveSet: [NAND, 390, 60, 'master low'],
  slaveReset: [NAND, 390, 150, 'nMaster low'],
  slave: [NAND, 510, 70, 'slaveSet nSlave'],
  nSlave: [NAND, 510, 140, 'slave slaveReset'],
  Q: [OUTPUT, 640, 70, 'slave'],
  nQ: [OUTPUT, 640, 140, 'nSlave'],
};

export const masterSlaveD = sketch(
  {
    D: [INPUT, 20, 30],
    clk: [CLOCK, 0, 210],
    set: [NAND, 140, 40, 'D clk'],
    reset: [NAND, 140, 150, 'set clk'],
    ...masterAndSlave,
  },
  ['D clk Q', '0 C 0', '1 0 0', '1 1 0', '1 0 1', '0 0 1', '0 C 0'],
);

export const masterSlaveJk = sketch(
  {
    J: [INPUT, 20, 40],
    K: [INPUT, 20, 150],
    clk: [CLOCK, 0, 210],
    set: [gate('nand', 3), 140, 40, 'nSlave J clk'],
    reset: [gate('nand', 3), 140, 150, 'clk K slave'],
    ...masterAndSlave,
  },
  ['J K clk Q', '0 1 C 0', '0 0 C 0', '1 0 C 1', '0 0 C 1', '1 1 C 0', '1 1 C 1', '0 1 C 0'],
);

export const tFromJk = sketch(
  {
    T: [INPUT, 20, 20],
    clk: [CLOCK, 0, 100],
    jk: [flipFlop('jk'), 150, 40, 'T clk T'],
    Q: [OUTPUT, 290, 30, 'jk'],
  },
  ['T clk Q', '0 C 0', '1 C 1', '0 C 1', '1 C 0'],
);

export const dFromJk = sketch(
  {
    D: [INPUT, 20, 20],
    clk: [CLOCK, 0, 60],
    inverse: [gate('not'), 110, 100, 'D'],
    jk: [flipFlop('jk'), 220, 60, 'D clk inverse'],
    Q: [OUTPUT, 360, 50, 'jk'],
  },
  ['D clk Q', '0 C 0', '1 C 1', '1 C 1', '0 C 0'],
);

export const counter = sketch(
  {
    E: [INPUT, 20, 110],
    clk: [CLOCK, 0, 230],
    bit0: [flipFlop('t'), 110, 180, 'E clk'],
    carry1: [gate('and'), 230, 120, 'E bit0'],
    bit1: [flipFlop('t'), 330, 180, 'carry1 clk'],
    carry2: [gate('and'), 450, 130, 'carry1 bit1'],
    bit2: [flipFlop('t'), 550, 180, 'carry2 clk'],
    Q2: [OUTPUT, 680, 10, 'bit2'],
    Q1: [OUTPUT, 680, 40, 'bit1'],
    Q0: [OUTPUT, 680, 70, 'bit0'],
  },
  [
    'E clk Q2 Q1 Q0',
    '1 C 0 0 1',
    '1 C 0 1 0',
    '1 C 0 1 1',
    '0 C 0 1 1',
    '1 C 1 0 0',
    '1 C 1 0 1',
    '1 C 1 1 0',
    '1 C 1 1 1',
    '1 C 0 0 0',
  ],
);
