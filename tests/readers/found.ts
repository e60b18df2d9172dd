/** Inputs that once broke a reader: its name, what is odd, the input, and whether it is read. */
export const FOUND = [
  ['Mealy table', 'only some cells have a second table', ';a1;a2\nz2;-;-\nz1;w1;w2\nz1;a2;a1\n', false],
  ['Mealy table', 'a state has a long name', `;a1;a2\nz1;a2;${'a'.repeat(3000)}\nz2;a1;a1\n`, false],
  ['Mealy table', 'a row is very wide', `;a1;a2\nz1${';a1'.repeat(20_000)}\nz2;a1;a1\n`, false],
  ['truth table', 'a fault follows a mark and CRLF', '\ufeffa;f\r\n0;1\r\n1;q\r\n', false],
  ['variants for part-1', 'a fault follows a mark and CRLF', '\ufeff1;x1 > x2\r\n2;x1 > > x2\r\n', false],
  [
    'circuit JSON',
    'the syntax is broken',
    '{\n "inputs": ["a", "b"],\n "gates": [x], "outputs": []\n}',
    false,
  ],
  ['BLIF', 'a model is defined twice', '.model m\n.inputs a\n.model m\n.inputs a\n', false],
  ['input word', 'a fault is on the second line', 'z1\nq', false],
];
