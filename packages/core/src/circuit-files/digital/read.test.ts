import { describe, expect, it } from 'vitest';
import { MAX_TEST_ROWS } from '../../diagram/index.ts';
import { digital, open } from '../testing/files.ts';

const { part, input, output, test, file } = digital;
const circuit = (...parts) => open(file(parts), 'a.dig');

describe('parts', () => {
  it('mirrors, rotates, widens and inverts, and follows a reference', () => {
    const shape = {
      mirror: true,
      wideShape: true,
      inverterConfig: '<inverterConfig><string>In_2</string></inverterConfig>',
    };
    const { run } = circuit(
      part('NAnd', 0, 0, { rotation: '<rotation rotation="1"/>', ...shape }),
      part('Not', -20, -100, {
        rotation: '<rotation reference="../../../../visualElement/elementAttributes/entry/rotation"/>',
      }),
      input('a', 0, 0),
      input('b', -40, 20),
      output('y', -20, -140),
    );
    expect(run('a b', 'y', '0 0, 0 1, 1 0, 1 1')).toBe('0, 0, 1, 0');
  });

  it('splits by widths and by ranges, through a tunnel', () => {
    const parts = [
      input('a', 0, 0, 2),
      part('Const', 0, 20, { Bits: 2, Value: 2 }),
      part('Splitter', 0, 0, { 'Input Splitting': '2*2', 'Output Splitting': '1-3' }),
      part('Tunnel', 60, 0, { NetName: 't' }),
      part('Tunnel', 200, 0, { NetName: 't' }),
      output('y', 200, 0, 3),
    ];
    expect(open(file(parts, [[20, 0, 60, 0]]), 'a.dig').run('a', 'y', '1, 2')).toBe('4, 5');
  });

  it('selects and multiplies', () => {
    const mux = circuit(
      part('Multiplexer', 0, 0),
      input('a', 0, 0),
      input('b', 0, 40),
      input('s', 20, 40),
      output('y', 40, 20),
    );
    expect(mux.run('a b s', 'y', '1 0 0, 1 0 1')).toBe('1, 0');
    const product = (Signed) =>
      circuit(
        part('Mul', 0, 0, { Bits: 4, Signed }),
        input('a', 0, 0, 4),
        input('b', 0, 40, 4),
        output('y', 60, 20, 8),
      );
    expect(product(false).run('a b', 'y', '15 13, 3 5')).toBe('195, 15');
    expect(product(true).run('a b', 'y', '15 13, 15 2')).toBe('3, 254');
  });

  it('counts, and keeps a default', () => {
    const counter = circuit(
      part('Counter', 0, 0, { Bits: 2 }),
      input('en', 0, 0),
      input('c', 0, 20),
      input('clr', 0, 40),
      output('q', 60, 0, 2),
      output('ovf', 60, 20),
    );
    expect(counter.run('en c clr', 'q ovf', '1 C 0, 1 C 0, 1 C 0, 0 C 0, 0 0 1, 0 C 1')).toBe(
      '1 0, 2 0, 3 1, 3 0, 3 0, 0 0',
    );
    const wide = circuit(
      part('D_FF', 0, 0, { Bits: 3, Default: 6 }),
      input('d', 0, 0, 3),
      input('c', 0, 20),
      output('n', 60, 20, 3),
    );
    expect(wide.run('d c', 'n', '2 0, 2 C')).toBe('1, 5');
  });

  it('reads other files as subcircuits, and names those that are missing or damaged', () => {
    const inner = file(
      [input('b', 0, 40), input('a', 0, 0), part('And', 0, 0), output('y', 60, 20), part('Terminal', 500, 0)],
      [],
      { Width: 5 },
    );
    const outer = [part('../lib/inner.dig', 0, 0), input('p', 0, 0), input('q', 0, 40), output('y', 100, 20)];
    const { run, warnings } = open(
      file([...outer, part('lost.dig', 0, 200), part('bad.dig', 0, 300)]),
      'a.dig',
      { 'inner.dig': inner, 'bad.dig': '<circuit>' },
    );
    expect(run('p q', 'y', '1 1, 1 0')).toBe('1, 0');
    expect(warnings).toEqual([
      expect.stringMatching(/^6 .*“lost.dig”.*not given/),
      expect.stringMatching(/^7 In “bad.dig”, line 1/),
      expect.stringMatching(/In “inner.dig”, line 6: “Terminal”/),
    ]);
  });
});

it.each([
  ['DIL', [0, 0], [0, 40], [80, 0]],
  ['CUSTOM', [0, 0], [20, 60], [100, 20]],
])('finds the pins of a subcircuit with the %s shape', (shapeType, a, b, y) => {
  const pins = Object.entries({ a, b, y }).map(
    ([name, [x, y]]) => `<entry><string>${name}</string><pin><pos x="${x}" y="${y}"/></pin></entry>`,
  );
  const gate = [
    input('a', 0, 0),
    input('b', 0, 40),
    part('And', 0, 0),
    part('Out', 60, 20, { Label: 'y', pinNumber: 4 }),
  ];
  const inner = file(gate, [], { shapeType, customShape: `<shape><pins>${pins.join('')}</pins></shape>` });
  const outer = file([part('inner.dig', 0, 0), input('a', ...a), input('b', ...b), output('y', ...y)]);
  expect(open(outer, 'a.dig', { 'inner.dig': inner }).run('a b', 'y', '1 1, 1 0, 0 1')).toBe('1, 0, 0');
});

it('lets set win over clear, as Digital does', () => {
  const { run } = circuit(
    part('D_FF_AS', 0, 0),
    input('set', 0, 0),
    input('d', 0, 20),
    input('c', 0, 40),
    input('clr', 0, 60),
    output('q', 60, 0),
  );
  expect(run('set clr', 'q', '1 1, 0 1')).toBe('1, 0');
});

describe('test rows', () => {
  const read = (rows) => circuit(input('a', 0, 0), input('b', 0, 20), output('y', 0, 40, 4), test(rows));
  const rowsOf = (rows) => read(`a b y\n${rows}`).diagram.tests[0]!.rows.map((row) => row.join(' '));

  it('runs loops, variables and expressions', () => {
    expect(rowsOf('(2&amp;2=2) (1|0&lt;0) (1+1&lt;&lt;2)')).toEqual(['0 1 8']);
    expect(rowsOf('c x 0xA # note\nrepeat(2) bits(2,n+1) (-n)')).toEqual(['C X 10', '0 1 0', '1 0 15']);
    expect(rowsOf('let k=3;\nloop(i,2)\nloop(j,i+1)\n(i) (j) (k*i+j|8)\nend loop\nend loop')).toEqual([
      '0 0 8',
      '1 0 11',
      '1 1 12',
    ]);
    expect(rowsOf('let k=0;\nwhile(k&lt;2)\n0 0 (ite(k,010,0b11))\nlet k=k+1;\nend while')).toEqual([
      '0 0 3',
      '0 0 8',
    ]);
  });

  it.each([
    ['a y\n1 Z', 'Z is read as X'],
    ['a probe\n1 1', 'the column “probe”'],
    ['a y\n1 (random(3))', '“random” in its line 2'],
    ['a y\n1 (1/0)', '“/ 0” in its line 2'],
    ['a y\nloop(i,2)\n1 1', '“loop” in its line 2'],
    ['a y\nrepeat(99999) 1 1', `first ${MAX_TEST_ROWS} rows`],
    ['a y\nwhile(1)\nend while', 'too long'],
  ])('warns of %j', (rows, warning) => {
    expect(read(rows).warnings).toEqual([expect.stringContaining(warning)]);
  });

  it('keeps the default of an input that a test does not name', () => {
    const { diagram } = circuit(
      part('In', 0, 0, { Label: 'a', InDefault: '<value v="1" z="false"/>' }),
      output('y', 0, 0),
      test('y\n1'),
    );
    expect(diagram.tests).toMatchObject([{ columns: ['y', 'a'], rows: [['1', '1']] }]);
  });
});
