import { describe, expect, it } from 'vitest';
import { plainText } from '../../derivation/index.ts';
import {
  buildDevice,
  compareSchemes,
  CONTROL_CHOICES,
  deriveDevice,
  deriveRun,
  deriveSchemes,
  deriveUnit,
  readProgram,
  runProgram,
} from '../index.ts';
import { FIVE_BLOCKS, GCD, randomProgram } from '../testing/programs.ts';

const blocksOf = (sections) => sections.flatMap((own) => [...own.blocks, ...blocksOf(own.sections ?? [])]);
const english = (content) => plainText(content, 'en');
const prose = (sections) =>
  blocksOf(sections)
    .flatMap(({ message }) => (message ? english(message) : []))
    .join('\n');
function tableOf(sections, caption) {
  const { columns, rows } = blocksOf(sections).find(
    (own) => own.kind === 'table' && english(own.caption) === caption,
  );
  return rows.map(({ cells }) =>
    Object.fromEntries(cells.map((cell, at) => [english(columns[at].title), english(cell)])),
  );
}
function linksOf(sections) {
  const { parts, links } = blocksOf(sections).find(({ kind }) => kind === 'structure');
  const end = (part, pin) => [parts[part].sign, parts[part].name, pin].filter(Boolean).join(' ');
  return links.map(
    ({ from: [a, out], to: [b, pin], width }) =>
      `${end(a, parts[a].outputs[out])} -${width}> ${end(b, parts[b].inputs[pin].name)}`,
  );
}

const [gcd, five] = [GCD, FIVE_BLOCKS].map(readProgram);
const deviceOf = (program, scheme, pipelined = false) =>
  deriveDevice(buildDevice(program, { scheme, pipelined }));

describe('the working of an operational unit', () => {
  const sections = deriveUnit(gcd);

  it('draws the shared adder between the registers', () =>
    expect(linksOf(sections)).toEqual(
      expect.arrayContaining(['MUX A -8> RG A D', 'M2 SM1b -8> SM1 b', 'SM1 S -8> MUX B 1', 'SM1 p -1> x3']),
    ));

  it('draws a counter that no output reads', () =>
    expect(
      blocksOf(deriveUnit(readProgram('N[3..0]: {N:=N+1}'))).find(({ parts }) => parts).parts,
    ).toMatchObject([{ sign: 'CT', name: 'N', inputs: [{ name: '+1', label: 'uwN' }] }]));

  it('gives each signal its value through the bit that serves it', () => {
    const [signals, merged] = ['Control signals by microblock', 'Microcommands after merging'].map(
      (caption) => tableOf(sections, caption),
    );
    expect(signals.find((row) => row.Microblock === 'lessB')).toMatchObject({
      uwA: '0',
      uwB: '1',
      umA: 'x',
      uiSM1a: '1',
    });
    const served = blocksOf(sections).find(({ caption }) => caption?.key.endsWith('mergingTable')).rows;
    const members = served.flatMap(({ cells: [bit, { items }] }) =>
      items
        .filter(({ kind }) => kind !== 'operator')
        .map((own) => [english(bit), (own.body ?? own).text, Number(own.kind === 'bar')]),
    );
    expect(members).toHaveLength(8);
    for (const [bit, name, inverted] of members)
      signals.forEach((row, at) => expect(['x', `${merged[at][bit] ^ inverted}`]).toContain(row[name]));
  });
});

describe('the working of a control unit', () => {
  it('has a ROM that agrees with its steps, its codes of conditions and its image', () => {
    const sections = deviceOf(five, 'explicit');
    const [rom, steps, codes] = [
      'Contents of ROM',
      'Steps and their addresses',
      'Codes of the conditions',
    ].map((caption) => tableOf(sections, caption));
    expect(rom).toHaveLength(7);
    rom.forEach(({ H, A0, A1 }, at) => {
      expect([...new Set([A0, A1])].map((own) => rom[parseInt(own, 2)].Step).join(', ')).toBe(
        steps[at]['Next step'],
      );
      if (A0 !== A1) expect(codes.find((code) => code.H === H).Signal).toBe(steps[at].Test);
    });
    const image = /each x: (.*)/.exec(prose(sections))[1].split(' ');
    expect(image.map((word) => parseInt(word, 16))).toEqual(
      rom.map(({ Y, H, A0, A1 }) => parseInt((Y + H + A0 + A1).replaceAll('x', '0'), 2)),
    );
  });

  it('names conflicts, flags and the start-up', () => {
    expect(prose(deviceOf(five, 'partial'))).toMatch(/repeated at several addresses: .*n3 \(\d, \d/);
    expect(prose(deviceOf(gcd, 'explicit', true))).toMatch(/flip-flop started[^]*flag2 := x2, flag3 := x3/);
  });

  it('lists the ways out of each state', () =>
    expect(
      tableOf(deviceOf(gcd, 'hardwired'), 'Transitions and outputs of the automaton').map(
        (row) => row['Next state'],
      ),
    ).toEqual(expect.arrayContaining(['lessA', 'lessB', 'done', 'load', 'compare'])));

  it('draws the path of the address', () => {
    expect(linksOf(deviceOf(five, 'explicit'))).toEqual(
      expect.arrayContaining([
        'RG A -3> ROM A',
        'ROM A1 -3> MUX next 1',
        'MUX q -1> MUX next A',
        'MUX next -3> RG A D',
      ]),
    );
    expect(linksOf(deviceOf(five, 'explicit', true))).toContain('T started -1> CE');
  });
});

it('tabulates a run and the schemes on it', () => {
  const options = { inputs: { I1: 12, I2: 18 } };
  const run = deriveRun(gcd, runProgram(gcd, options, 64));
  const compared = tableOf(run, 'The run tick by tick').filter((row) => row.Microblock === 'compare');
  expect(compared.map(({ A, B }) => `${A} ${B}`)).toEqual(['12 18', '12 6', '6 6']);
  expect(prose(run)).toContain('D = 6');
  const rows = tableOf(deriveSchemes(compareSchemes(gcd, options)), 'Control units compared');
  expect(new Set(rows.map(({ Scheme }) => Scheme)).size).toBe(12);
  for (const { Cycles, Period, Time } of rows) expect(Number(Time)).toBe(Cycles * Period);
});

it('gives a large program sentences in place of tables', () => {
  const program = readProgram(
    `A[15..0]:\n${Array.from({ length: 300 }, (_, at) => `{A:=A⊕0x${at + 200}}`).join('\n')}`,
  );
  expect(prose(deriveUnit(program))).toMatch(
    /Structure of the operational unit” is left out[^]*by microblock” is left out/,
  );
});

it.each([
  ['no variables', '{}'],
  ['one block', 'A[3..0]: m{A:=A+1} <<GO m>>'],
  ['a stack and a table', 'J[1..0] m{y1} <<CALL s>> <<JUMP(J;m,n,m,s)>> n{y2} <<STOP>> s{y3} <<RETURN>>'],
  ...[1, 6].map((seed) => [`seed ${seed}`, randomProgram(seed, 4)]),
])('is plain data in both languages, with every sequencer drawn: %s', (_, source) => {
  const program = readProgram(source);
  const devices = CONTROL_CHOICES.map((choice) => deriveDevice(buildDevice(program, choice)));
  for (const sections of devices) expect(linksOf(sections).length).toBeGreaterThan(0);
  const run = deriveRun(program, runProgram(program, { limit: 30 }, 30));
  for (const block of blocksOf(JSON.parse(JSON.stringify([deriveUnit(program), run, ...devices].flat())))) {
    const cells = (block.rows ?? []).flatMap((row) => row.cells);
    expect(cells.length).toBe((block.rows?.length ?? 0) * (block.columns?.length ?? 0));
    for (const locale of ['en', 'ru'])
      expect(
        [block.message ?? block.caption, ...cells].map((own) => plainText(own, locale)).join(),
      ).not.toMatch(/undefined|NaN|\$/);
  }
});
