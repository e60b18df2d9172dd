import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkCircuit } from '@sintez/core/circuit';
import { readDesign } from '@sintez/core/formats';
import { describe, expect, it } from 'vitest';
import { useCommand } from './sintez.ts';

const EXAMPLE = 'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0\n';
const TABLE = 'd110d011d011d001d110d110d011d011';

const { folder, sintez } = useCommand({ stdin: EXAMPLE });

describe('check', () => {
  it.each([
    ['x1∨x2', { verdict: 'correct' }],
    ['x1∨¬x1x2', { verdict: 'not-minimal' }],
    ['x1', { verdict: 'wrong', row: 1 }],
    ['x1∨', { verdict: 'unreadable' }],
  ])('judges %s', (answer, verdict) => {
    const { status, stdout } = sintez(`check - --answer ${answer} --form dnf --json`, 'f = x1 ∨ x2');
    expect([status, JSON.parse(stdout)]).toMatchObject([0, verdict]);
  });
});

describe('variants', () => {
  it('audits a table that it generated', () => {
    const { stdout } = sintez('variants --seed 3 --count 4 --to csv');
    expect(sintez('variants --table - --audit', stdout).stdout).toContain('Variants: 4. Different: 4.');
  });

  it('lists the banks, and gives a text that reads as the variant does', () => {
    expect(JSON.parse(sintez('variants --json').stdout)).toHaveLength(268);
    const { source } = JSON.parse(sintez('variants itmo-2/98 --json --lang ru').stdout);
    const { stdout } = sintez('table --variant itmo-2/98');
    expect(stdout).toContain('12 │ 0   1   1   0   0 │ 12 │  0   0   0   0  1 │  0');
    expect(sintez('table -', source).stdout).toBe(stdout);
  });

  it('warns of a contradiction and of an inferred reading', () => {
    const { stderr, stdout } = sintez('minimize --variant itmo-2/32 --json');
    expect(stderr).toMatch(/contradicts.*\n.*inferred/);
    expect(JSON.parse(stdout).outputs).toHaveLength(5);
  });
});

describe('table', () => {
  it('prints a table for people and as JSON', () => {
    expect(sintez('table -', 'f = ¬a').stdout).toBe('N │ a │ f\n──┼───┼──\n0 │ 0 │ 1\n1 │ 1 │ 0\n');
    expect(JSON.parse(sintez('table - --json').stdout)).toEqual({
      inputs: ['x1', 'x2', 'x3', 'x4', 'x5'],
      outputs: [{ name: 'f', table: TABLE }],
    });
  });

  it.each(['csv', 'pla', 'fn'])('writes a %s file that reads back', (format) => {
    expect(sintez(`table - --to ${format} --output out.${format}`)).toMatchObject({ status: 0, stdout: '' });
    expect(readDesign(readFileSync(join(folder, `out.${format}`), 'utf8'), '').outputs[0].table).toBe(TABLE);
  });

  it('reads Windows-1251, and keeps warnings out of the result', () => {
    writeFileSync(
      join(folder, 'in.csv'),
      Buffer.from('\xe0;\xe1;f\r\n0;0;1\r\n0;1;0\r\n1;0;0\r\n', 'latin1'),
    );
    const { stdout, stderr } = sintez('table in.csv --json');
    expect(JSON.parse(stdout)).toEqual({ inputs: ['а', 'б'], outputs: [{ name: 'f', table: '100d' }] });
    expect(stderr).toContain('in.csv: warning:');
  });
});

describe('minimize', () => {
  it.each([
    ['dnf', 6],
    ['cnf', 5],
  ])('finds the %s of 17 letters', (form, terms) => {
    const [{ cubes, proven }] = JSON.parse(sintez(`minimize - --form ${form} --json`).stdout).outputs;
    expect([cubes.join('').replaceAll('X', '').length, cubes.length, proven]).toEqual([17, terms, true]);
  });

  it.each(['--form dnf', '--form cnf', '--to pla'])(
    'prints with %s what reads back as the function',
    (flags) => {
      const parity = 'f = x1 ⊕ x2 ⊕ x3 ⊕ x4 ⊕ x5';
      expect(readDesign(sintez(`minimize - ${flags}`, parity).stdout, '').outputs).toEqual(
        readDesign(parity, '').outputs,
      );
    },
  );

  it('shows the steps to the chosen form', () => {
    const { stdout } = sintez('minimize - --form cnf --steps --lang ru');
    for (const part of ['1. Таблица истинности', 'x1 x2 \\ x3 x4 x5', 'Минимальная КНФ: 17 букв'])
      expect(stdout).toContain(part);
    expect(stdout.match(/^\d\. /gm)).toHaveLength(4);
  });
});

describe('synthesize', () => {
  it('keeps to the target, and repeats with a seed', () => {
    const words = 'synthesize - --basis nand --single-phase --fan-in 2 --effort 0.02 --seed 7 --json';
    const circuit = JSON.parse(sintez(words).stdout);
    expect(checkCircuit(circuit, readDesign(EXAMPLE, '')).verdict).toBe('equal');
    for (const { type, inputs } of circuit.gates)
      expect([type, inputs.length, inputs.join().includes('!')]).toEqual(['nand', 2, false]);
    expect(JSON.parse(sintez(words).stdout)).toEqual(circuit);
  });

  it('lists the gates for people, with or without the steps', () => {
    for (const flag of ['', '--steps']) {
      const { stdout } = sintez(`synthesize - --effort 0 ${flag}`, 'f = a·¬b');
      expect(stdout).toContain('AND(a, ¬b)');
      expect(stdout).toContain('1 gate, Quine cost 2, delay 1.');
    }
  });

  it('shows the textbook’s steps for the chosen target, with reactions', () => {
    const { stdout } = sintez(
      'synthesize - --basis nor --effort 0 --steps --vectors 101,011',
      'f = a·b ∨ a·c',
    );
    expect(stdout).toContain('NOR(');
    expect(stdout).not.toMatch(/\b(AND|OR)\(/);
    expect(stdout.match(/f\(101\) = 1,\sf\(011\) = 0/g).length).toBeGreaterThan(1);
  });

  it('draws the schematic', () => {
    expect(sintez('synthesize - --effort 0 --to svg').stdout).toMatch(/^<svg.*&amp;/s);
    expect(sintez('synthesize - --effort 0 --to png --symbols ansi -o f.png').status).toBe(0);
    expect(readFileSync(join(folder, 'f.png'), 'latin1').slice(1, 4)).toBe('PNG');
  });
});

describe('compare', () => {
  it('gives a right circuit for each of nine targets, and their table', () => {
    const { results, tradeOff } = JSON.parse(sintez('compare - --effort 0.01 --json').stdout);
    expect(results).toHaveLength(9);
    for (const circuit of [...results.map(({ circuit }) => circuit), ...tradeOff])
      expect(checkCircuit(circuit, readDesign(EXAMPLE, '')).verdict).toBe('equal');
    expect(sintez('compare - --effort 0').stdout).toMatch(/Zhegalkin.*│/);
    expect(sintez('compare - --effort 0 --to svg').stdout).toMatch(/^<svg/);
  });
});

describe('bad input', () => {
  it('points at the place', () => {
    expect(sintez('table -', '# task\nf = (x1 ∨ x2')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: 'stdin:2:5: This “(” is never closed: a “)” is missing.\n  f = (x1 ∨ x2\n      ^\n',
    });
  });

  it.each([
    ['', 'Usage:'],
    ['tabel', 'Did you mean table?'],
    ['table', 'The design is missing'],
    ['table - --variant itmo-1/1', 'cannot be used with -'],
    ['table --variant itmo-1/141', 'from 1 to 140'],
    ['variants itmo-3', 'no bank'],
    ['table none.fn', 'no such file'],
    ['table - --output none/out', 'Cannot write'],
    ['table - --json --to csv', 'cannot be used with'],
    ['minimize - --form anf', 'dnf, cnf'],
    ['synthesize - --fan-in 1', 'fan-in of 1'],
    ['synthesize - --vectors 0110', '0110'],
    ['synthesize - --effort lots', 'needs a number'],
    ['admin token', '“email” is missing'],
  ])('refuses “%s” with status 2', (words, message) => {
    const { status, stderr } = sintez(words);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

it('takes its language from the environment, unless told another', () => {
  const russian = { LC_ALL: 'ru_RU.UTF-8' };
  expect(sintez('--help', '', russian)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Команды:'),
  });
  expect(sintez('table -', 'f = 1 при', russian).stderr).toContain('после «при» ожидается');
  expect(sintez('table --help --lang=en', '', russian).stdout).toContain('print the truth table');
  expect(sintez('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
