import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ADDER_BLIF, CONSENSUS_BENCH, TOGGLE_BENCH } from '../support/circuits.ts';
import { useCommand } from './sintez.ts';

const FILES = { 'adder.blif': ADDER_BLIF, 'f.bench': CONSENSUS_BENCH, 't.bench': TOGGLE_BENCH };

const { folder, sintez, json } = useCommand({ files: FILES });

it('takes a circuit as a design, by its ending or by its look', () => {
  expect(json('table adder.blif').outputs.map(({ table }) => table)).toEqual(['01101001', '00010111']);
  expect(json('minimize -', CONSENSUS_BENCH).outputs[0].cubes.sort()).toEqual(['0X1', '11X']);
  expect(sintez('table t.bench')).toMatchObject({ status: 2, stderr: expect.stringMatching(/^t\.bench: /) });
});

it('finds a test and the redundant fault', () => {
  expect(json('faults f.bench')).toMatchObject({ inputs: ['a', 'b', 'c'], redundant: 1, undecided: 0 });
  expect(sintez('faults f.bench --steps --lang ru').stdout).toMatch(/Таблица неисправностей.*избыточна/s);
});

it('analyses by the chosen methods, and reports on a circuit', () => {
  expect(json('analyze f.bench --methods pi,transition --transition 011,111').sections).toHaveLength(2);
  expect(sintez('report f.bench --to tex').stdout).toMatch(/hazard/i);
});

it('simulates vectors and rows, and fails on a wrong row', () => {
  const { rows } = json('simulate t.bench --vectors 1,0,1').tests[0];
  expect(rows.map(({ outputs }) => outputs[0].actual)).toEqual([1, 1, 0]);
  const table = 'a b c s\n1 0 0 1\n1 1 0 1\n';
  expect(sintez('simulate adder.blif --rows -', table)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/0 ≠ 1.*fail: 1 of 2/s),
  });
  expect(sintez('simulate f.bench --vectors 011 --to vcd').stdout).toContain('$enddefinitions');
  expect(sintez('simulate f.bench')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no tests'),
  });
});

it('shows where a function and a circuit differ', () => {
  const { status, stdout } = sintez('equivalent - f.bench --json', 'inputs a b c\nf = a b c ∨ ¬a c');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).counterexample).toMatchObject({ vector: '110', values: [0, 1] });
});

it('writes files that read back as the same circuit', () => {
  sintez('convert adder.blif -o adder.bench');
  const { stdout } = sintez('synthesize adder.bench --basis nand --effort 0 --to blif');
  expect(sintez('equivalent adder.blif -', stdout)).toMatchObject({ status: 0, stderr: '' });
  sintez('convert adder.blif -o adder.svg');
  expect(readFileSync(join(folder, 'adder.svg'), 'utf8')).toMatch(/^<svg.*half/s);
  expect(sintez('convert t.bench --to verilog').stdout).toContain('posedge');
  expect(sintez('convert t.bench --to blif --test-bench').status).toBe(2);
});
