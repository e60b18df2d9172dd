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
  ['test vectors', 'a row starts with a spreadsheet’s error', 'a,f\n0,1\n#N/A,0\n1,1\n', false],
  [
    'Mealy table',
    'it is a truth table with notes',
    'a,b,f,note\n0,0,0,ok\n0,1,-,ok\n1,0,1,ok\n1,1,0,ok\n',
    false,
  ],
  ['Mealy table', 'it is a truth table with a slip', 'a,b,f\n0,0,0\n0,1,1\n1,0,q\n1,1,0\n', false],
  ['truth table', 'digits are full-width', 'a,f\n０,１\n１,０\n', true],
  ['truth table', 'a name would be written as two', '1e999;b;f\n0;0;0\n0;1;-\n1;0;1\n1;1;0\n', true],
  ['input word', 'a fault is on the second line', 'z1\nq', false],
];
