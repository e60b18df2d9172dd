import { describe, expect, it } from 'vitest';
import { errorsOf } from '../../formats/testing/outcomes.ts';
import { logisim, open } from '../testing/files.ts';

const { part, input, output, wire, file } = logisim;
const classic = (...main) => open(file('2.7.1', { main }), 'a.circ');
const evolution = (...main) => open(file('3.8.0', { main }), 'a.circ');

describe('gates', () => {
  it('has five inputs by default, skips open ones, and gives 1 from XOR for exactly one', () => {
    const pins = [input('a', -60, -20), input('b', -60, 0), input('c', -60, 10), output('y', 0, 0)];
    const rows = '1 1 1, 0 1 0, 1 0 1';
    expect(classic(part('XOR Gate', 0, 0), ...pins).run('a b c', 'y', rows)).toBe('0, 1, 0');
    expect(classic(part('XOR Gate', 0, 0, { xor: 'odd' }), ...pins).run('a b c', 'y', rows)).toBe('1, 1, 0');
  });

  it.each([
    ['east', [-40, -10], [-50, 10]],
    ['west', [40, -10], [50, 10]],
    ['north', [-10, 40], [10, 50]],
    ['south', [-10, -40], [10, -50]],
  ])('finds a negated input of a gate that faces %s', (facing, [ax, ay], [bx, by]) => {
    const gate = part('NAND Gate', 0, 0, { facing, size: 30, negate1: true });
    const { run } = evolution(gate, input('a', ax, ay), input('b', bx, by), output('y', 0, 0));
    expect(run('a b', 'y', '0 0, 0 1, 1 0, 1 1')).toBe('1, 1, 0, 1');
  });

  it('joins three-state outputs, and says so', () => {
    const { run, warnings } = classic(
      ...[0, 50].flatMap((y) => [
        part('Controlled Buffer', 0, y),
        input(`d${y}`, -20, y),
        input(`e${y}`, -10, y + 10),
      ]),
      part('Pull Resistor', 0, 30, { pull: 1 }),
      wire(0, 0, 0, 50),
      output('y', 0, 20),
    );
    expect(run('d0 e0 d50 e50', 'y', '1 1 0 0, 1 0 0 1, 0 0 0 0')).toBe('1, 0, 1');
    expect(warnings).toHaveLength(2);
  });
});

describe('wiring', () => {
  it('joins a wire that ends on another, and not one that crosses it', () => {
    const wires = [wire(0, 0, 100, 0), wire(50, 0, 50, 40), wire(70, -20, 70, 20)];
    const { run } = classic(
      ...wires,
      input('a', 0, 0),
      input('b', 70, -20),
      output('y', 50, 40),
      output('z', 70, 20),
    );
    expect(run('a b', 'y z', '1 0, 0 1')).toBe('1 0, 0 1');
  });

  it('splits and joins through tunnels', () => {
    const { run } = classic(
      input('a', 0, 0, 4),
      part('Splitter', 0, 0, { incoming: 4, bit1: 0, bit2: 1, bit3: 1 }),
      part('Tunnel', 20, -20, { label: 'low' }),
      part('Tunnel', 20, -10, { label: 'high' }),
      part('Splitter', 200, 0, { incoming: 4, facing: 'west', bit1: 1, bit2: 0, bit3: 1 }),
      part('Tunnel', 180, 10, { label: 'low' }),
      part('Tunnel', 180, 20, { label: 'high' }),
      output('y', 200, 0, 4),
    );
    expect(run('a', 'y', '1, 2, 4, 8')).toBe('1, 4, 2, 8');
  });

  it('names what it cannot keep, with the line and the point', () => {
    const { warnings } = classic(
      part('RAM', 10, 20),
      input('a', 0, 0, 64),
      input('b', 5, 5),
      input('c', 5, 5, 2),
    );
    expect(warnings).toEqual([
      expect.stringMatching(/^2 “RAM” at \(10, 20\) is left out/),
      expect.stringMatching(/^3 “Pin” at \(0, 0\).*“64” as its “width”/),
      expect.stringMatching(/^5 .*width 2 meets a wire of width 1/),
      expect.stringMatching(/^5 .*another output drives/),
    ]);
  });

  it('refuses entities and damaged XML at their line', () => {
    expect(errorsOf(() => open('\r\n<!DOCTYPE a [<!ENTITY b "c">]><project/>', 'a.circ'))).toEqual([
      '2:1 doctype',
    ]);
    expect(errorsOf(() => open('<project>\n<a>\n</b></project>', 'a.circ'))).toEqual(['3:1 xml']);
  });
});

describe('blocks', () => {
  const operands = [input('a', -40, -10, 8), input('b', -40, 10, 8)];
  const ticks = (count) => Array(count).fill('C').join();

  it('selects and distributes', () => {
    const mux = classic(
      part('Multiplexer', 0, 0, { facing: 'north' }),
      input('a', -10, 30),
      input('b', 10, 30),
      input('s', -20, 20),
      output('y', 0, 0),
    );
    expect(mux.run('a b s', 'y', '1 0 0, 1 0 1, 0 1 1')).toBe('1, 0, 1');
    const demux = classic(
      part('Demultiplexer', 0, 0, { width: 2 }),
      input('d', 0, 0, 2),
      input('s', 20, 20),
      output('y', 30, -10, 2),
      output('z', 30, 10, 2),
    );
    expect(demux.run('d s', 'y z', '2 0, 3 1')).toBe('2 0, 0 3');
    const decoder = classic(
      part('Decoder', 0, 0, { select: 2 }),
      input('s', 0, 0, 2),
      output('y', 20, -40),
      output('z', 20, -10),
    );
    expect(decoder.run('s', 'y z', '0, 1, 3')).toBe('1 0, 0 0, 0 1');
    const encoder = classic(
      part('Priority Encoder', 0, 0, { select: 2 }),
      input('a', -40, 0),
      input('b', -40, 10),
      output('y', 0, 0, 2),
      output('any', 0, 10),
    );
    expect(encoder.run('a b', 'y any', '0 0, 1 0, 1 1')).toBe('0 0, 1 1, 2 1');
  });

  it('finds the address of a narrow multiplexer on its top side', () => {
    const pins = [input('a', -20, -10), input('b', -20, 10), input('s', -10, -30), output('y', 0, 0)];
    const { run } = evolution(part('Multiplexer', 0, 0, { size: 20, selloc: 'tr' }), ...pins);
    expect(run('a b s', 'y', '1 0 0, 1 0 1')).toBe('1, 0');
  });

  it('subtracts, and compares with signs', () => {
    const subtractor = classic(
      part('Subtractor', 0, 0),
      ...operands,
      output('y', 0, 0, 8),
      output('borrow', -20, 20),
    );
    expect(subtractor.run('a b', 'y borrow', '5 3, 3 5')).toBe('2 0, 254 1');
    const comparator = classic(
      part('Comparator', 0, 0),
      ...operands,
      output('gt', 0, -10),
      output('eq', 0, 0),
      output('lt', 0, 10),
    );
    expect(comparator.run('a b', 'gt eq lt', '5 3, 255 1, 7 7')).toBe('1 0 0, 0 0 1, 0 1 0');
  });

  it('clears a register at once, and lets a latch follow its input', () => {
    const pins = [input('d', -30, 0, 8), input('c', -20, 20), input('r', -10, 20), output('q', 0, 0, 8)];
    expect(classic(part('Register', 0, 0), ...pins).run('d c r', 'q', '9 C 0, 4 0 0, 4 0 1')).toBe('9, 9, 0');
    expect(
      classic(part('Register', 0, 0, { trigger: 'high' }), ...pins).run('d c r', 'q', '9 1 0, 4 1 0, 7 0 0'),
    ).toBe('9, 4, 4');
  });

  it('counts to a goal in either shape', () => {
    const small = classic(
      part('Counter', 0, 0, { max: '0x2' }),
      input('c', -20, 20),
      output('q', 0, 0, 8),
      output('top', 0, 10),
    );
    expect(small.run('c', 'q top', ticks(3))).toBe('1 0, 2 1, 0 0');
    const large = evolution(
      part('Counter', 0, 0),
      wire(0, 80, -10, 80),
      input('c', -10, 80),
      input('up', 0, 50),
      output('q', 190, 110, 8),
    );
    expect(large.run('c up', 'q', 'C 0, C 1, C 1')).toBe('255, 0, 1');
  });

  it('reads a ROM with runs of words', () => {
    const memory = part('ROM', 0, 0, { contents: 'addr/data: 8 8\n1f 2*a 3' });
    expect(classic(memory, input('a', -140, 0, 8), output('d', 0, 0, 8)).run('a', 'd', '0, 2, 3, 4')).toBe(
      '31, 10, 3, 0',
    );
  });
});

describe('subcircuits', () => {
  const inner = [
    part('AND Gate', 100, 100, { inputs: 2, negate1: true }),
    input('a', 50, 80),
    input('b', 40, 120),
    output('y', 100, 100),
  ];
  const drawn = `<appear><circ-port x="46" y="46" width="8" height="8" pin="50,80"/><circ-port x="70" y="50" pin="40,120"/>
    <circ-port x="55" y="85" width="10" height="10" pin="100,100"/><circ-anchor x="57" y="87" width="6" height="6" facing="south"/></appear>`;

  it.each([
    ['default', '2.7.1', '', 'north', [0, 30], [10, 30]],
    ['custom', '2.7.1', drawn, 'east', [-40, 10], [-40, -10]],
    ['Evolution', '3.8.0', '<a name="appearance" val="logisim_evolution"/>', 'east', [-70, 0], [-70, 20]],
  ])('finds the pins of the %s appearance', (_, source, appearance, facing, [ax, ay], [bx, by]) => {
    const main = [
      part('inner', 0, 0, { facing }, ''),
      input('a', ax, ay),
      input('b', bx, by),
      output('y', 0, 0),
    ];
    const { run } = open(file(source, { inner: [appearance, ...inner], main }), 'a.circ');
    expect(run('a b', 'y', '1 0, 0 1, 1 1')).toBe('1, 0, 0');
  });

  it('hands the clock down', () => {
    const toggle = [
      part('T Flip-Flop', 0, 0),
      part('Clock', -40, 0),
      part('Constant', -40, 20),
      output('q', 0, 0),
    ];
    const { run } = open(
      file('2.7.1', { toggle, main: [part('toggle', 0, 0, {}, ''), output('q', 0, 0)] }),
      'a.circ',
    );
    expect(run('clk1', 'q', 'C, C, C')).toBe('1, 0, 1');
  });
});
