import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diagramOf, elaborate, Simulation } from '../../diagram/index.ts';
import { errorsOf } from '../../formats/testing/outcomes.ts';
import { circuitFormatOf, writeBench, writeBlif } from '../index.ts';
import { open } from '../testing/files.ts';

it('keeps every gate and the order of ports of a BENCH file', () => {
  const { logic, run } = open(
    'INPUT(1)\r\ninput( 0 ) # x\nOUTPUT(22)\nOUTPUT(7)\n22 = BUFF(7)\n7 = nand(1, 0,\n 1)\n9 = NOT(1)',
    'a.BENCH',
  );
  expect([...logic.inputs, ...logic.outputs].map(({ name }) => name)).toEqual(['1', '0', '22', '7']);
  expect(logic.gates.map(({ type, inputs }) => `${type}${inputs.length}`).sort()).toEqual([
    'buf1',
    'nand3',
    'not1',
  ]);
  expect(run('1 0', '22', '1 0, 1 1')).toBe('1, 0');
});

it('reads off-set covers, constants, latches and models of a BLIF file', () => {
  const { run, library } = open(
    `.model top\n.inputs a \\\n b\n.outputs y one q\n.subckt cell i=a j=b o=y s=q\n.names one\n1\n.end
     .model cell\n.inputs i j\n.outputs o s\n.names i j o\n10 0\n-1 0\n.latch o s 1\n.exdc\n.names i o\n1 1\n.end`,
    'a.blif',
  );
  expect([...library.values()].map(({ title }) => title)).toEqual(['top', 'cell']);
  expect(run('a b clk1', 'y one q', '0 0 0, 1 0 0, 0 1 C')).toBe('1 1 1, 0 1 1, 0 1 0');
});

it('reads any cover as its function', () => {
  const cubes = fc.array(fc.stringMatching(/^[01-]{3}$/), { minLength: 1, maxLength: 4 });
  const rows = [0, 1, 2, 3, 4, 5, 6, 7].map((row) => row.toString(2).padStart(3, '0'));
  const check = (cover, value) => {
    const { run } = open(
      `.inputs a b c\n.outputs y\n.names a b c y\n${cover.map((cube) => `${cube} ${+value}`).join('\n')}`,
      'a.blif',
    );
    const expected = rows.map(
      (row) => +(cover.some((cube) => row.match(cube.replaceAll('-', '.'))) === value),
    );
    expect(run('a b c', 'y', rows.map((row) => [...row].join(' ')).join())).toBe(expected.join(', '));
  };
  const examples: [string[], boolean][] = [
    [['001', '010', '100', '111'], false],
    [['0--', '-0-'], true],
  ];
  fc.assert(fc.property(cubes, fc.boolean(), check), { seed: 1, examples });
});

it.each([
  ['a.bench', 'INPUT(a)\n y = AND(a, b)', '2:2 undefined'],
  ['a.bench', 'INPUT(a)\na = NOT(a)', '2:1 twice'],
  ['a.bench', 'y = MUX(a)', '1:1 benchGate'],
  ['a.bench', 'y = NOT(a, b)', '1:1 arity'],
  ['a.bench', '# nothing', 'empty'],
  ['a.blif', '.names a y\n11 1', '2:1 blifRow'],
  ['a.blif', '.names a y\n1 1\n0 0', '3:1 blifMixed'],
  ['a.blif', '.subckt other a=b', '1:1 blifModel'],
  ['a.blif', '.gate nand2 a=b', '1:1 blifCommand'],
  ['a.json', '{"inputs":["a"],"outputs":[],"gates":[{"id":"g","type":"mux"}]}', 'jsonField'],
  ['a.json', '{"inputs":[],"outputs":[{"name":"y","signal":"g"}],"gates":[]}', 'undefined'],
  ['a.txt', 'f = a b', 'format'],
])('refuses %s %j', (fileName, text, error) => {
  expect(errorsOf(() => open(text, fileName))).toEqual([error]);
});

it('tells formats by their text', () => {
  const texts = ['INPUT(a)', '.model m\n.names y\n', '<?xml?><project source="">', '.i 2\n.o 1', 'f = a'];
  expect(texts.map((text) => circuitFormatOf(text, 'a.txt'))).toEqual([
    'bench',
    'blif',
    'circ',
    undefined,
    undefined,
  ]);
});

const INPUTS = ['a b', 'a_b', '.c#('];
const picks = fc.array(fc.nat(), { minLength: 2, maxLength: 4 });
const netlists = fc
  .record({
    gates: fc.array(
      fc.tuple(fc.constantFrom('and', 'or', 'nand', 'nor', 'xor', 'xnor', 'not', 'buf'), picks),
      { maxLength: 6 },
    ),
    flipFlops: fc.array(fc.tuple(fc.constantFrom('d', 't', 'rs', 'jk'), fc.constantFrom(0, 1), picks), {
      maxLength: 3,
    }),
    outputs: picks,
  })
  .map(({ gates, flipFlops, outputs }) => {
    const signals = [
      '0',
      '1',
      ...[...INPUTS, ...flipFlops.map((_, at) => `q${at}`)].flatMap((name) => [name, `!${name}`]),
    ];
    const pick = (numbers) => numbers.map((number) => signals.at(-1 - (number % signals.length)));
    return {
      inputs: INPUTS,
      gates: gates.map(([type, pins], at) => {
        const inputs = pick(type === 'not' || type === 'buf' ? pins.slice(0, 1) : pins);
        signals.push(`g${at}`);
        return { id: `g${at}`, type, inputs };
      }),
      // R and S are never 1 together.
      flipFlops: flipFlops.map(([type, initial, pins], at) => {
        const inputs =
          type === 'rs' ? ['a b', pins[0]! % 2 ? '!a b' : '0'] : pick(pins.slice(0, type.length));
        return { id: `q${at}`, type, initial, inputs };
      }),
      outputs: pick(outputs).map((signal, at) => ({ name: ['y', 'n', 'g0', 'a_b'][at]!, signal })),
    };
  });

function trace(logic) {
  const simulation = new Simulation(logic);
  const bitsOf = (isClock) =>
    logic.inputs.filter(({ clock = false }) => clock === isClock).flatMap(({ bits }) => bits);
  return [0, 5, 7, 2, 3, 6, 1, 4, 0].map((row) => {
    simulation.setBus(bitsOf(false), row);
    simulation.settle();
    const seen = logic.outputs.map(({ bits }) => simulation.readBus(bits)).join();
    for (const level of [1, 0]) {
      simulation.setBus(bitsOf(true), level);
      simulation.settle();
    }
    return seen;
  });
}

it.each([
  ['a.blif', (netlist) => writeBlif(netlist, 'my circuit')],
  ['a.bench', writeBench],
  ['a.json', JSON.stringify],
])('reads back what it writes as %s', (fileName, write) => {
  const check = (netlist) => {
    expect(trace(open(write(netlist), fileName).logic)).toEqual(trace(elaborate(diagramOf(netlist))));
  };
  fc.assert(fc.property(netlists, check), { seed: 2, numRuns: 60 });
});
