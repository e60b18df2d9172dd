import { expect, it } from 'vitest';
import { GCD } from '../../packages/core/src/microcode/testing/programs.ts';
import { useCommand } from './sintez.ts';

const { sintez, json } = useCommand({ files: { 'gcd.mp': GCD } });

it('runs to the result or to a breakpoint, with a trace', () => {
  expect(json('run gcd.mp --inputs I1=12 --inputs I2=0x12')).toMatchObject({
    outcome: 'reached',
    ticks: 8,
    values: { D: 6 },
  });
  const { stdout } = sintez('run - --inputs I1=9,I2=6 --break lessA --trace', GCD);
  expect(stdout).toMatch(/3 {2}compare │ +9 +6 +9 /);
  expect(stdout).toContain('Paused at a breakpoint. Ticks: 3. The next block is lessA.');
  expect(sintez('run gcd.mp --inputs I1=9,I2=6 --to vcd').stdout).toMatch(/\$var wire 8 \S+ D \[7:0\]/);
});

it('says that a run hit its limit or overflowed the stack', () => {
  expect(sintez('run gcd.mp --inputs I2=1 --limit 50')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('limit of ticks. Ticks: 50.'),
  });
  expect(sintez('run - --json --lang ru', 'N[3..0]:\nm{N:=N+1} <<CALL m>>')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Переполнение стека'),
  });
});

it('builds the device, and compares the schemes', () => {
  const { roms } = json('synthesize - --control regular', GCD);
  expect(sintez('convert gcd.mp --control regular --to hex').stdout).toBe(roms[0].hex);
  expect(sintez('synthesize gcd.mp').stdout).toMatch(/\[RG A\] D ← \[MUX A\]\/8, E ← uwA/);
  expect(json('compare gcd.mp --inputs I1=12,I2=18').rows).toHaveLength(12);
  expect(sintez('report gcd.mp --control natural --inputs I1=4,I2=6 --to tex').stdout).toContain(
    'Natural addressing',
  );
});

it('goes to a GSA and back', () => {
  const text = sintez('convert - --to mp', 'Yн x1↑1 y1 ↓1 y2 Yк').stdout;
  expect(json('run - --inputs x1=1', text)).toMatchObject({ outcome: 'stopped' });
  expect(sintez('convert gcd.mp --to lsa').stdout).toContain('↑');
  expect(json('synthesize gcd.mp --flip-flop jk --effort 0').flipFlops[0].type).toBe('jk');
});

it.each([
  ['run -', 'A[3..0]:\nm{A:=16}', 'stdin:2:6: 16 does not fit'],
  ['run gcd.mp --until Q=1', '', '--until:1:1: “Q” is not declared'],
  ['convert gcd.mp --to hex --control address-rom', '', 'with --rom: 1'],
  ['synthesize gcd.mp --control natural --model moore', '', '--model treats the microprogram as a GSA'],
])('refuses %s', (words, input, message) =>
  expect(sintez(words, input)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) }),
);
