import { describe, expect, it } from 'vitest';
import { elaborate, Simulation } from './index.ts';
import { draw, gate } from './testing/draw.ts';

/** Applies each step's inputs in turn, and returns the first output after each. `k: 'pulse'` is a clock cycle. */
function run(diagram, steps) {
  const logic = elaborate(diagram);
  expect(logic.diagnostics).toEqual([]);
  const simulation = new Simulation(logic);
  return steps.map((step) => {
    for (const [name, value] of Object.entries(step)) {
      for (const level of value === 'pulse' ? [1, 0] : [value]) {
        simulation.setBus(logic.inputs.find((bus) => bus.name === name).bits, level);
        simulation.settle();
      }
    }
    return simulation.readBus(logic.outputs[0].bits);
  });
}

const k = 'pulse';

describe('loops of gates', () => {
  it('latch', () => {
    const latch = draw(
      { r: 'input', s: 'input', p: gate('nor'), n: gate('nor'), q: 'output' },
      'r > p.in0, n > p.in1, s > n.in0, p > n.in1, p > q',
    );
    expect(run(latch, [{}, { s: 1 }, { s: 0 }, { r: 1 }, { r: 0 }])).toEqual([0, 1, 1, 0, 0]);
  });

  it('make a master–slave T flip-flop, which comes up in a known state', () => {
    const nands = Object.fromEntries([...'abcdefgh'].map((id) => [id, gate('nand')]));
    const wires = `k > a.in0, h > a.in1, k > b.in0, g > b.in1, a > c.in0, d > c.in1, b > d.in0, c > d.in1,
      k > n.in0, n > e.in0, c > e.in1, n > f.in0, d > f.in1, e > g.in0, h > g.in1, f > h.in0, g > h.in1, g > q`;
    const [first, ...rest] = run(draw({ k: 'clock', ...nands, n: gate('not'), q: 'output' }, wires), [
      {},
      { k },
      { k },
      { k },
    ]);
    expect(rest).toEqual([1 - first, first, 1 - first]);
  });

  it('report oscillation, and recover from it', () => {
    const logic = elaborate(
      draw(
        { e: 'input', a: gate('nand'), b: gate('not'), c: gate('not'), y: 'output' },
        'e > a.in0, c > a.in1, a > b.in0, b > c.in0, c > y',
      ),
    );
    const simulation = new Simulation(logic);
    const states = [0, 1, 0].map((level) => {
      simulation.set('e', level);
      simulation.settle();
      return [simulation.readBus(logic.outputs[0].bits), simulation.oscillation?.parts.toSorted()];
    });
    expect(states).toEqual([
      [1, undefined],
      [undefined, ['a', 'b', 'c']],
      [1, undefined],
    ]);
  });
});

describe('memory', () => {
  it.each([
    ['d', [1, 0, 0, 1], 'd'],
    ['t', [1, 1, 1, 0], 't'],
    ['jk', [1, 1, 0, 1], 'j', 'k'],
    ['rs', [1, 1, 0, undefined], 's', 'r'],
  ])('follows the table of the %s flip-flop', (type, wanted, first, second) => {
    const diagram = draw(
      { a: 'input', b: 'input', k: 'clock', f: { kind: 'flip-flop', type }, q: 'output' },
      `a > f.${first}, k > f.clock, f > q${second ? `, b > f.${second}` : ''}`,
    );
    expect(
      run(diagram, [
        { a: 1, k },
        { a: 0, k },
        { b: 1, k },
        { a: 1, k },
      ]),
    ).toEqual(wanted);
  });

  it('shifts one place for each edge, and resets at once', () => {
    const cell = { kind: 'flip-flop', type: 'd', direct: true };
    const diagram = draw(
      { d: 'input', r: 'input', k: 'clock', a: cell, b: cell, q: 'output' },
      'd > a.d, a > b.d, k > a.clock, k > b.clock, r > b.reset, b > q',
    );
    expect(run(diagram, [{ d: 1, k }, { k }, { r: 1 }])).toEqual([0, 1, 0]);
  });

  it('counts, loads, holds and clears', () => {
    const parts = {
      d: { kind: 'input', width: 2 },
      l: 'input',
      h: 'input',
      r: 'input',
      k: 'clock',
      c: { kind: 'counter', width: 2 },
      q: { kind: 'output', width: 2 },
    };
    const diagram = draw(
      parts,
      'd > c.in, l > c.load, h.inverse > c.enable, r > c.reset, k > c.clock, c > q',
    );
    expect(
      run(diagram, [{ k }, { k }, { h: 1, k }, { d: 3, l: 1, k }, { l: 0, h: 0, k }, { k }, { r: 1 }, { k }]),
    ).toEqual([1, 2, 2, 3, 0, 1, 1, 0]);
  });

  it('keeps a register’s word until it is enabled', () => {
    const parts = {
      d: { kind: 'input', width: 32 },
      e: 'input',
      k: 'clock',
      g: { kind: 'register', width: 32 },
      q: { kind: 'output', width: 32 },
    };
    expect(
      run(draw(parts, 'd > g.in, e > g.enable, k > g.clock, g > q'), [
        { d: 0xfedcba98, k },
        { e: 1, k },
      ]),
    ).toEqual([0, 0xfedcba98]);
  });
});
