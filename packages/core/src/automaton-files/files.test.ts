import { describe, expect, test } from 'vitest';
import { compareMachines, withMarksOnTransitions } from '../automata/index.ts';
import { randomMachine, tabled } from '../automata/testing/machines.ts';
import { plainText } from '../derivation/index.ts';
import { readSketch } from '../sketch/index.ts';
import {
  automatonFormatOf,
  openAutomaton,
  readAutomaton,
  writeAutomatonTable,
  writeDot,
  writeKiss,
} from './index.ts';

const read = (text, name = undefined) => readAutomaton(text, name).machine;
const rowsOf = ({ states, transitions }) =>
  transitions.map(({ from, when, to, output }) =>
    `${when} ${states[from].name} ${states[to]?.name ?? '*'} ${output}`.trim(),
  );

function refusal(text, name = undefined) {
  try {
    return read(text, name);
  } catch (error) {
    const [{ message, place }] = error.diagnostics;
    return `${place?.line}:${place?.column} ${plainText(message, 'en')}`;
  }
}

const KISS =
  '.i 2\r\n.o 1\r\n.ilb go stop\r\n-1 * 00 0 # reset\r\n10 01 00 1\r\n1- 01 * -\r\n00 00 7 1\r\n.e\r\n';
const FSM = `<?xml version="1.0"?><fsm><states>
<state><values>Q=10</values><position x="40.0" y="-80.0"/><number>0</number><name>idle</name></state>
<state><values>Y=1</values><number>1</number><name></name><isInitial>true</isInitial></state>
</states><transitions>
<transition><values>Y=1</values><fromState reference="../../../states/state"/><toState reference="../../../states/state[2]"/><condition>a=1 &amp; b=0 | a &amp; b</condition></transition>
<transition><fromState reference="../../../states/state[2]"/><toState reference="../../../states/state"/><condition></condition></transition>
</transitions></fsm>`;
const LIST =
  'Таблица 2\nИсходное состояние;Код;Состояние перехода;Входной сигнал;Выходной сигнал\na1;0;a2;x1;y1, y2\n;;а1;¬x1;—\na2;1;a1;1;y2\n';

describe('KISS2', () => {
  test('stars, numbers as names, a state with no rows and no .r', () => {
    const machine = read(KISS);
    expect(rowsOf(machine)).toEqual([
      'X1 01 00 0',
      'X1 00 00 0',
      'X1 7 00 0',
      '10 01 00 1',
      '1X 01 * X',
      '00 00 7 1',
    ]);
    expect([machine.states[machine.initial].name, machine.input.bits, machine.output.bits]).toEqual([
      '01',
      ['go', 'stop'],
      ['y1'],
    ]);
  });

  test('a conflict is refused at its line, but opens in the editor', () => {
    const text = '.i 2\n.o 1\n1- wait go 0\n-1 wait wait 0\n-- go wait 1\n';
    expect(refusal(text)).toMatch(/^4:1 .*“wait” overlap: on x1 x2 = 11/);
    expect(readSketch(openAutomaton(text).sketch).diagnostics[0].parts).toEqual(['s0', 't0', 't1']);
  });

  test.each([
    ['.i 2\n.o 1\n1 a b 0', /^3:1 “1” should be 2 signs/],
    ['.i 1\n.o 1\n1 a b ?', /^3:7 /],
    ['.i 1\n.o 1\n1 a b', /^3:1 A row has 4 fields/],
    ['.i 1\n.r c\n1 a b 0', /^2:1 The reset state “c”/],
    ['.i 1000000000', /^1:1 .i needs/],
    ['', /no transitions/],
  ])('%j is refused', (text, expected) => expect(refusal(text, 'a.kiss2')).toMatch(expected));

  test('names are made safe', () => {
    const machine = randomMachine(1, { states: 4 });
    const states = ['a b', 'a#b', '*', '__proto__'].map((name) => ({ name, mark: '' }));
    expect(read(writeKiss({ ...machine, states })).states.map(({ name }) => name)).toEqual([
      'a_b',
      'a_b_n2',
      'state',
      '__proto__',
    ]);
  });
});

test('Digital: positions, buses, otherwise and staying', () => {
  const { machine, sketch } = readAutomaton(FSM);
  expect(rowsOf(machine)).toEqual(['1X idle s1 1', '0X idle idle 0', 'XX s1 idle 1']);
  expect([machine.mark.bits, machine.states[0].mark, machine.initial]).toEqual([['Q0', 'Q1'], '01', 1]);
  expect(sketch.states[0]).toMatchObject({ x: 30, y: -60 });
  expect(refusal(FSM.replace('state[2]', 'state[9]'))).toMatch(/^5:1 This transition/);
});

describe('tables', () => {
  const next = [
    [1, 2, 3],
    [3, 0, 1],
  ];
  const mealy = tabled({
    next,
    outputs: [
      [1, 2, 2],
      [2, 0, 1],
    ],
  });
  const moore = { ...tabled({ next, marks: [1, 2, 1] }), mark: { ...mealy.output } };
  const MEALY = {
    'combined cells': '\ta1\ta2\ta3\nz1\ta1/w1\tа2/w2\ta₃ / w2\nz2\ta3/w2\t–\ta1/w1\n',
    'states down, under a title':
      '\ufeffВариант;7\r\n\r\n;z1;z2\r\na1;a1/w1;a3/w2\r\na2;a2/w2;-/-\r\na3;a3/w2;a1/w1\r\n',
    'one above the other':
      'Переходы\nδ,a1,a2,a3\nz1,a1,a2,a3\nz2,a3,-,a1\n\nВыходы\nλ,a1,a2,a3\nz1,w1,w2,w2\nz2,w2,-,w1',
    'capitals from Word': ',a1,a2,a3\nz1,A1/w1,A2/w2,A3/w2\nz2,A3/w2,-,A1/w1',
    'outputs first, in another order':
      ',a1,a2,a3\nz1,w1,w2,w2\nz2,w2,-,w1\n,a3,a2,a1\nz2,a1,-,a3\nz1,a3,a2,a1',
    'side by side': ',a1,a2,a3,,,a1,a2,a3\nz1,a1,a2,a3,,z1,w1,w2,w2\nz2,a3,-,a1,,z2,w2,-,w1',
    'states down, one above the other':
      ',z1,z2\na1,a1,a3\na2,a2,-\na3,a3,a1\n,z1,z2\na1,w1,w2\na2,w2,-\na3,w2,w1',
    'two rows of headings':
      'State,Next state,,Output,\n,z1,z2,z1,z2\na1,a1,a3,w1,w2\na2,a2,-,w2,-\na3,a3,a1,w2,w1',
    spaces: '   a1 a2 a3\nz1 a1/w1 a2/w2 a3/w2\nz2 a3/w2 - a1/w1',
    'a list with no headings':
      'a1\ta1\tz1\tw1\n\ta3\tz2\tw2\na2\ta2\tz1\tw2\n\t-\tz2\t-\na3\ta3\tz1\tw2\n\ta1\tz2\tw1',
  };
  test.each(Object.entries(MEALY))('Mealy: %s', (_, text) => expect(read(text)).toEqual(mealy));

  const MOORE = {
    'marks above': '\tw1\tw2\tw1\n\ta1\ta2\ta3\nz1\ta1\ta2\ta3\nz2\ta3\t-\ta1',
    'marks in the headings': ';a1/w1;a2/w2;a3/w1\nz1;a1;a2;a3\nz2;a3;-;a1',
    'marks last':
      '| | z1 | z2 | Выход |\n|---|---|---|---|\n| a1 | a1 | a3 | w1 |\n| a2 | a2 | - | w2 |\n| a3 | a3 | a1 | w1 |',
    'marks first': 'w,a,z1,z2\nw1,a1,a1,a3\nw2,a2,a2,-\nw1,a3,a3,a1',
  };
  test.each(Object.entries(MOORE))('Moore: %s', (_, text) => expect(read(text)).toEqual(moore));

  test('a list with merged cells, over bits', () => {
    expect(rowsOf(read(LIST))).toEqual(['1 a1 a2 11', '0 a1 a1 00', 'X a2 a1 01']);
    expect(refusal(LIST.replace('¬x1', 'x2'))).toMatch(/^4:6 .*“a1” overlap/);
    expect(openAutomaton(LIST.replace('¬x1', '¬(')).sketch.arcs).toHaveLength(3);
  });

  test('slips are pointed out', () => {
    expect(refusal(',a1,a2,a2\nz1,a1,a2,a1\nz2,a2,a1,a1')).toMatch(/^2:10 .*“a2” with the letter “z1” again/);
    expect(readAutomaton(',a1,a2\nz1,a1,a2\nz2,a7,a1').warnings[0]).toMatchObject({
      place: { line: 3, column: 4 },
    });
  });

  test.each([
    'a,b,f\n0,0,1\n0,1,0\n1,0,d\n1,1,1',
    '№;a;f\n0;0;1\n1;1;0',
    '0 0 0 1\n0 0 1 0\n0 1 0 1',
    '.i 2\n.o 2\n0 1 1 0\n',
    'f = x1 ∨ x2\ng = x1 ∨ x2',
  ])('%j is no automaton', (text) => expect(automatonFormatOf(text)).toBeUndefined());

  test('what is written reads back', () => {
    for (const machine of [mealy, moore, { ...mealy, initial: 2 }])
      expect(read(writeAutomatonTable(machine))).toEqual(machine);
    for (let seed = 0; seed < 30; seed++) {
      const machine = randomMachine(seed, {
        inputs: 1 + (seed % 3),
        outputs: 2,
        marks: seed % 3,
        open: seed % 2 ? 200 : 0,
      });
      expect(read(writeAutomatonTable(machine, '\t', 'ru'))).toEqual(machine);
      expect(compareMachines(read(writeKiss(machine)), withMarksOnTransitions(machine)).verdict).toBe(
        'equal',
      );
    }
  });
});

test('names stay text in DOT and in a spreadsheet', () => {
  const machine = {
    ...randomMachine(1, { states: 2 }),
    states: ['"];x\\', '=1+1'].map((name) => ({ name, mark: '' })),
  };
  expect(writeDot(machine)).toContain('s0 [label="\\"];x\\\\"];');
  expect(writeDot(machine)).toContain('start -> s0;');
  expect(writeAutomatonTable(machine)).not.toMatch(/(^|,)"?=/m);
});
