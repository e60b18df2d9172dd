import { digital, logisim } from '../../packages/core/src/circuit-files/testing/files.ts';

// The first sample of each reader fits Windows-1251 where its format can, and has Russian words in it.

export const FUNCTIONS = [
  '# Вариант 5\ninputs пуск стоп c\nf = пуск & ¬стоп + c\ng = 1 when пуск + стоп = 1\n',
  'inputs x1..x5\nf = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5 or (x1 / x2) = 0, 1\nf = d when x4x5 = 0\nf(01101) = 1\n',
  "let t = ¬a ∨ b'\noutputs f g\nf(a, b) = (t → a) ⊕ \\overline{a_{} b}\ng = ∨(0, 2-3) d(1)\n",
  'f = 1 при x11x3 mod 3 > x̄2\ng = 0110d011\nh = f v g | x₂\n',
  'inputs y A[3] B[2, пк]\nlet S[4] = A * B\nC[0..2] = (S + 1) mod 5 when y = 0\nV = 1 when A ∈ {1, 2}\nC, V = d when A ≥ 6\n',
];

export const PLA = '.i 3\n.o 2\n.ilb пуск b c\n.ob f g\n.type fdr\n.p 2\n1-0 1~ # куб\n001 0-\n.e\n';

export const KISS =
  '.i 2\n.o 1\n.s 2\n.r стоп\n.ilb go halt\n-1 * стоп 0\n10 стоп ход 1\n00 стоп стоп -\n-0 ход ход 1\n.e\n';

export const FSM = `<?xml version="1.0" encoding="utf-8"?>
<fsm><states>
<state><values>Q=10</values><position x="40.0" y="-80.0"/><number>0</number><name>стоп</name></state>
<state><values>Y=1</values><number>1</number><name></name><isInitial>true</isInitial></state>
</states><transitions>
<transition><values>Y=1</values><fromState reference="../../../states/state"/><toState reference="../../../states/state[2]"/><condition>a=1 &amp; b=0 | a &amp; b</condition></transition>
<transition><fromState reference="../../../states/state[2]"/><toState reference="../../../states/state"/><condition></condition></transition>
</transitions></fsm>
`;

export const LOGISIM = logisim.file('2.7.1', {
  main: [
    logisim.input('пуск', 50, 80),
    logisim.input('b', 50, 120),
    logisim.part('AND Gate', 100, 100, { size: 50, inputs: 2 }),
    logisim.wire(100, 100, 150, 100),
    logisim.output('y', 150, 100),
    logisim.part('Splitter', 300, 0, { fanout: 2, incoming: 4, bit0: 1 }),
    logisim.input('bus', 300, 0, 4),
    logisim.part('ROM', 600, 300, { addrWidth: 2, dataWidth: 4, contents: 'addr/data: 2 4 1 2*3' }),
    logisim.part('inner', 400, 500, {}, ''),
  ],
  inner: [logisim.input('i', 0, 0), logisim.wire(0, 0, 40, 0), logisim.output('o', 40, 0)],
});

export const DIGITAL = digital.file(
  [
    digital.input('пуск', 0, 0),
    digital.part('Not', 40, 0, { Bits: 1 }),
    digital.output('y', 80, 0),
    digital.part('Splitter', 200, 200, { 'Input Splitting': '2*2', 'Output Splitting': '0-2,3-3' }),
    digital.part('ROM', 400, 400, { AddrBits: 2, Bits: 4, Data: '<data>1,2*f</data>' }),
    digital.test('пуск y\nlet k=2;\nloop(i,k)\nrepeat(2) bits(1,~i%k) X\nend loop'),
  ],
  [[0, 0, 40, 0]],
);

export const BLIF =
  '.model m\n.inputs пуск \\\n c\n.outputs y\n.latch y q re c 1\n.subckt n i=q j=пуск o=y\n.end\n.model n\n.inputs i j\n.outputs o\n.names i j o\n0- 1\n-1 1\n.end\n';

export const BENCH = 'INPUT(пуск)\nOUTPUT(y)\nq = DFF(y)\ny = XOR(пуск, q)\nz = vdd\n';

export const NETLIST = JSON.stringify(
  {
    inputs: ['пуск'],
    outputs: [{ name: 'y', signal: 'g' }],
    gates: [{ id: 'g', type: 'or', inputs: ['!пуск', 'q', '0'] }],
    flipFlops: [{ id: 'q', type: 'jk', inputs: ['g', '1'] }],
  },
  null,
  1,
);

export const LSA = 'Yн ↓1 x1↑1 (y1 y2)\nx2↑2 y3 ω↑3\n↓2 () ↓3 Yк\n';

export const PROGRAM = `I[3..0], A[3..0]:, C[1..0]:, S[3..0], p, b
пуск { A := I; C := 2 } -- загрузка
step { (p, S) = A + I; A := S; C := C - 1 } <<GO(C == 0; step, done)>>
done { y1 } <<GO(b; done, пуск)>>
`;

const rowsOf = (...rows) => rows.map((row) => row.split('|'));

export const TRUTH_TABLE = rowsOf('пуск|стоп|f', '0|0|0', '0|1|-', '1|0|1', '1|1|0');

export const STATE_MATRIX = rowsOf('Вход|a1|a2|a3', 'z1|a2/w1|a3/w2|a1/w1', 'z2|a1/w2|-|a2/w1');

export const MOORE_MATRIX = rowsOf('|w1|w2|w1', '|a1|a2|a3', 'z1|a2|a3|a1', 'z2|a1|-|a2');

export const TRANSITION_LIST = rowsOf(
  'Исходное состояние|Состояние перехода|Входной сигнал|Выходной сигнал',
  'a1|a2|x1|y1, y2',
  'a1|a1|¬x1|—',
  'a2|a1|1|y2',
);

export const VECTORS = rowsOf('пуск|clock|sum', '0|C|0x1f', '1|0|X', '1|C|12');

export const VARIANTS = rowsOf(
  'Вариант|Условие, при котором f = 1|Условие, при котором f = d',
  '1|2 < x1x2x3 - x4x5 < 6|x4x5 = 0',
  '2|x1x2 + x3x4x5 = 1, 5, 8|x3x4x5 = 7',
);

export const ROSTER = rowsOf(
  'ФИО|Почта|Группа',
  'Тестов Первый Пробович|a@example.test|P3110',
  'Пробная Вторая|b@example.test|P3111',
);
