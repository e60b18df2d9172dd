import { describe, expect, it } from 'vitest';
import { checkChart, codeOf, legendOf, markChart, stepChart } from '../../gsa/index.ts';
import { chartOf, DIVISION } from '../../gsa/testing/charts.ts';
import { randomChart } from '../../gsa/testing/random-chart.ts';
import { Random } from '../../search/index.ts';
import { chartOfProgram, Interpreter, programOfChart, readProgram, runProgram } from '../index.ts';
import { readPredicate } from '../text/read.ts';
import { GCD, randomProgram } from '../testing/programs.ts';

const chartFor = (text) => chartOfProgram(readProgram(text)).chart;
const errorsOf = (chart) => checkChart(chart).filter(({ severity }) => severity === 'error');
const conditionsOf = ({ vertices }) => vertices.flatMap(({ condition }) => condition ?? []);

function run(text, inputs = {}) {
  const program = readProgram(text);
  const { values, outcome } = runProgram(program, { inputs });
  return { outcome, ...Object.fromEntries(program.variables.map(({ name }, at) => [name, values[at]])) };
}

/** A list is an operator. A text is a condition, which skips the next vertex on 0. */
const row = (...labels) =>
  chartOf({
    start: { kind: 'start', next: 'v0' },
    ...Object.fromEntries(
      labels.map((own, at) => [
        `v${at}`,
        Array.isArray(own)
          ? { kind: 'operator', operations: own, next: `v${at + 1}` }
          : {
              kind: 'condition',
              condition: own,
              one: `v${at + 1}`,
              zero: `v${Math.min(at + 2, labels.length)}`,
            },
      ]),
    ),
    [`v${labels.length}`]: { kind: 'end' },
  });

/** Runs up to the next microblock, or for long enough to show that there is none. */
function pass(machine) {
  const { blocks } = machine.program;
  for (let left = 2 * blocks.length; left && blocks[machine.block].kind === 'empty'; left--) machine.step();
  return blocks[machine.block];
}

describe('the chart of a program', () => {
  it('has the GCD’s waiting vertex, its shifts through wires and one way to stop', () => {
    const program = readProgram(GCD);
    const { chart, vertexOf } = chartOfProgram(program);
    const at = (name) =>
      chart.vertices.find(({ id }) => id === vertexOf[program.blocks.findIndex((own) => own.name === name)]);
    expect(checkChart(chart, { model: 'moore' })).toEqual([]);
    expect(conditionsOf(chart)).toEqual(['rI', 'S == 0', 'p', 'stop']);
    expect(at('wait')).toMatchObject({ zero: at('wait').id, one: at('load').id });
    expect(chart.vertices.at(-1)).toMatchObject({ id: at('done').next, zero: at('wait').id, one: 'end' });
    expect(Object.fromEntries(chart.shifts.map((own) => [own.operation, own.conditions]))).toMatchObject({
      'rO := 0': [],
      'A := I1': ['S == 0', 'p'],
      '(p, S) = A - B': ['S == 0', 'p'],
    });
    expect(markChart(chart, { model: 'moore' })).toBeDefined();
  });

  it.each([
    ['{y}', 0],
    ['m{y} <<GO m>>', 1],
    ['{y} w<<GO w>>', 1],
    ['a\n{y} w<<GO(a;w,u)>> u<<GO w>>', 1],
    ['a\nk{} <<GO(a;k,l)>> l<<GO(a;m,n)>> m{y} <<GO m>> n{z} {y} <<GO n>>', 2],
    ['{y} <<RETURN>>', 0],
  ])('%j gets %i stops', (text, count) => {
    const chart = chartFor(text);
    expect([errorsOf(chart), conditionsOf(chart).filter((own) => own === 'stop').length]).toEqual([
      [],
      count,
    ]);
  });

  it('keeps names apart that differ in case, and shifts only the bits that are read', () => {
    const chart = chartFor(
      'a, A, R[1..0]:\n{R[1]:=1; y; Y} {} <<GO((a,A,R[0]);m,m,m,m,m,m,m,n)>> m{R[0]:=1} n{}',
    );
    const { conditions, operations } = legendOf(chart);
    expect([conditions.length, operations.length]).toEqual([3, 4]);
    expect(chart.shifts.filter((own) => own.conditions.length)).toEqual([
      { operation: 'R[0]:=1', conditions: ['R[0]'] },
    ]);
  });

  it('refuses recursion, and calls that multiply past the limit', () => {
    expect(() => chartFor('a\nm{y} <<GO(a;e,c)>> c<<CALL m>> e<<RETURN>>')).toThrow('recursive');
    const calls = (leaf) =>
      `${[0, 1, 2, 3, 4, 5, 6].map((at) => `s${at} ${`<<CALL s${at + 1}>>`.repeat(9)} <<RETURN>>`).join('\n')}\ns7 ${leaf} <<RETURN>> {y}`;
    for (const leaf of ['{y}', '']) expect(() => chartFor(calls(leaf))).toThrow('more than 2,000 vertices');
  });

  it('steps beside random programs, by what its labels say', () => {
    let steps = 0;
    for (let seed = 0; seed < 60; seed++) {
      const random = new Random(seed);
      const program = readProgram(randomProgram(seed, 1 + (seed % 9)));
      const { chart, vertexAt } = chartOfProgram(program);
      expect(errorsOf(chart), `seed ${seed}`).toEqual([]);
      const machine = new Interpreter(program);
      const watchers = legendOf(chart)
        .conditions.filter(({ label }) => label !== 'stop')
        .map(({ code, label }) => {
          const text = label.replace(/ \(t−1\)| --\d+/g, '');
          return {
            code,
            isOld: /t−1|[pS]/.test(label),
            holds: machine.watcher(readPredicate(program, text), true),
          };
        });
      for (let left = 30; left > 0; left--, steps++) {
        const from = vertexAt(machine.block, machine.stack);
        for (const name of ['I', 'a', 'b']) machine.set(name, random.below(name === 'I' ? 16 : 2));
        const old = watchers.map(({ holds }) => holds());
        machine.step();
        const values = Object.fromEntries(
          watchers.map(({ code, isOld, holds }, at) => [code, isOld ? old[at] : holds()]),
        );
        const [step, block] = [stepChart(chart, from, values), pass(machine)];
        expect(step.outcome, `seed ${seed}`).toBe(block.kind === 'block' ? 'operator' : 'waiting');
        if (block.kind !== 'block') break;
        expect([step.to, step.operations.length], `seed ${seed}`).toEqual([
          vertexAt(machine.block, machine.stack),
          block.assignments.length,
        ]);
      }
    }
    expect(steps).toBeGreaterThan(800);
  });
});

describe('the program of a chart', () => {
  it('steps beside random charts', () => {
    for (let seed = 0; seed < 100; seed++) {
      const [random, chart] = [new Random(seed), randomChart(seed, 1 + (seed % 20))];
      const machine = new Interpreter(readProgram(programOfChart(chart)));
      const hasOperators = chart.vertices.some(({ kind }) => kind === 'operator');
      for (let from, left = 20; left > 0; left--) {
        const values = Object.fromEntries(
          legendOf(chart).conditions.map(({ code }) => [code, random.chance(500)]),
        );
        for (const [name, value] of Object.entries(values)) machine.set(name, Number(value));
        if (from) machine.step();
        const [step, block] = [stepChart(chart, from, values), pass(machine)];
        const kind = { operator: 'block', waiting: 'empty', end: hasOperators ? 'stop' : 'block' }[
          step.outcome
        ];
        expect([block.kind, block.assignments.map(({ text }) => text).sort()], `seed ${seed}`).toEqual([
          kind,
          step.operations.sort(),
        ]);
        if (step.outcome !== 'operator') break;
        from = step.to;
      }
    }
  });

  it('lets a condition see what the operator before it wrote', () => {
    const text = programOfChart(row(['CT := CT + 1'], 'CT = 1', ['N := 5']), 'ru');
    expect(run(text)).toMatchObject({ outcome: 'stopped', N: 5 });
    expect(text).toMatch(/принята равной 8\nCT\[7\.\.0\]:, N\[7\.\.0\]:/);
  });

  it.each(['', '{}'])('keeps a program’s timing there and back, with %j before the test', (gap) => {
    const text = `CT[7..0]:, N[7..0]:\n{CT:=3} m{CT:=CT-1; N:=N+1} ${gap} <<GO(CT==0;m,e)>> e<<STOP>>`;
    expect(run(programOfChart(chartFor(text))).N).toBe(gap ? 3 : 4);
  });

  it('brings the GCD back', () =>
    expect(run(programOfChart(chartFor(GCD)), { I1: 84, I2: 60 })).toMatchObject({
      outcome: 'reached',
      A: 12,
    }));

  it.each([
    [[['A := B'], ['B(1:4) := 1101'], ['A := B', 'C(0:7) := B.B']], { A: 13, C: 221 }],
    [[['A := 200'], ['(c, A) := A + A']], { c: 1, A: 144 }],
    [[['W[15] := 1'], ['V := W']], { V: 32768 }],
    [[['A = 2'], ['A = A + 1'], 'A > 2', ['B = A']], { A: 3 }],
    [[['x := 3'], ['x := x + x']], { x: 6 }],
    [[['p1 := 1'], 'p1', ['N := 2']], { N: 2 }],
  ])('reads %j', (labels, expected) => expect(run(programOfChart(row(...labels)))).toMatchObject(expected));

  it('turns words into signals and inputs, and keeps them as comments', () => {
    const text = programOfChart(DIVISION);
    const code = codeOf(legendOf(DIVISION).conditions, 'sign S = 1');
    expect(text).toContain(`-- ${code}: sign S = 1`);
    expect(text).toContain('S := L1(S)');
    expect(readProgram(text).variables).toContainEqual(
      expect.objectContaining({ name: code, width: 1, role: 'input' }),
    );
    expect(programOfChart(row('data valid', ['y1']))).toContain('x1: data valid');
  });

  it('gives a text that reads, whatever the labels are', () => {
    const labels = [
      'A := B',
      'A = A',
      'A[99] := 1',
      'A(1:3) := B[0..5]',
      'y1',
      'x1',
      'x1 := y1',
      'A',
      'x',
      'x = 1',
      '(x, A) = B',
      'p = q',
      'q = p',
    ];
    labels.push(
      '} <<STOP>> {',
      'a; m1, m1)>>',
      '-- note',
      'сброс\nсчётчика',
      'A := 1; A := 2',
      '1',
      'A < B',
      'A[B] := p',
      ';',
      'B:',
      'A[1]',
      '(p, q)',
    );
    for (let seed = 0; seed < 100; seed++) {
      const random = new Random(seed);
      const pick = () => labels[random.below(labels.length)];
      const chart = randomChart(seed, 8);
      for (const vertex of chart.vertices)
        if (vertex.kind === 'operator') vertex.operations = vertex.operations.map(pick);
        else if (vertex.kind === 'condition') vertex.condition = pick();
      expect(readProgram(programOfChart(chart)).blocks.length, `seed ${seed}`).toBeGreaterThan(0);
    }
  });

  it('refuses a chart that is not valid', () =>
    expect(() => programOfChart(chartOf({ start: { kind: 'start' }, end: { kind: 'end' } }))).toThrow(
      /exit|arc/,
    ));
});
