import {
  buildDevice,
  buildUnit,
  CONTROL_CHOICES,
  readProgram,
  writeHardware,
  writeHardwareBench,
} from '@sintez/core/microcode';
import { afterAll, expect, test } from 'vitest';
import { FIVE_BLOCKS, GCD, randomProgram } from '../../packages/core/src/microcode/testing/programs.ts';
import { scratchFolder } from '../support/scratch.ts';
import { runBenches } from './hdl-tools.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

const AWKWARD = `clk[3..0], rst:, wire[5..2]:, Сумма(1:4):, Y, CE:, x1, errors[31..0]:, check:
Y = Сумма(2)
m{wire:=clk; Сумма(1:2):=clk[1..0]; rst:=¬rst; x1=&/¬clk}
{Сумма(3:4):=wire[4..3]; (CE,errors):=errors-0xFFFFFFF1; check:=Сумма(1:3)==wire[5..3]}
{Сумма:=Сумма+¬wire+¬rst} <<GO m>>`;

const RUNS = [
  ['the GCD', GCD, { I1: 221, I2: 51 }],
  ['five blocks', FIVE_BLOCKS, { a: 1 }],
  ['awkward names and ranges', AWKWARD, { clk: 6 }],
  ['one word', 'A[1..0]:\nm{A:=A+1} <<GO m>>', {}],
  ['no variables', 'm{} <<GO m>>', {}],
  ['a stack that overflows', 'N[3..0]:\nm{N:=N+1} <<CALL m>>', {}],
  ...[0, 3, 4, 6, 8, 9].map((seed) => [
    `random program ${seed}`,
    randomProgram(seed, 3 + (seed % 5)),
    { I: seed + 5, a: seed % 2, b: 1 },
  ]),
];

test.each(RUNS)('%s, under every control unit', (_, source, inputs) => {
  const program = readProgram(source);
  const unit = buildUnit(program);
  const designs = CONTROL_CHOICES.map((choice, at) => {
    const device = buildDevice(program, choice, unit);
    const text = writeHardware(device) + writeHardwareBench(device, { inputs, limit: 60 });
    // All twelve run in one process, so their modules need names of their own.
    return {
      name: `d${at}_top`,
      text: text.replace(/\b(top|operational_unit|sequencer|rom)/g, `d${at}_$1`),
    };
  });
  const { passed, remarks } = runBenches(scratch.path, 'verilog', designs);
  expect(remarks).toEqual([]);
  expect(passed.sort()).toEqual(designs.map(({ name }) => name).sort());
});

test('a bench fails on a wrong word of the ROM', () => {
  const device = buildDevice(readProgram(GCD), { scheme: 'explicit' });
  const wrong = writeHardware(device).replace(/(word = \d+'b)[01_]+(; \/\/ "lessA")/, '$1 0$2');
  const text = wrong + writeHardwareBench(device, { inputs: { I1: 9, I2: 6 } });
  const { status, remarks } = runBenches(scratch.path, 'verilog', [{ name: 'top', text }]);
  expect([status, remarks]).toEqual([1, expect.arrayContaining(['FAIL top'])]);
});
