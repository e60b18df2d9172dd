import { minimizeMachine } from '@sintez/core/automata';
import { racesOf } from '@sintez/core/encoding';
import { checkChart, dependencesOf, legendOf } from '@sintez/core/gsa';
import { expect, test } from 'vitest';
import { automatonOf, deriveControl, designControl } from '../control/index.ts';
import { CIRCUIT_EXAMPLES } from './circuit-examples.ts';
import { CONTROL_EXAMPLES } from './control-examples.ts';
import { EXAMPLES } from './examples.ts';

const example = (id) => CONTROL_EXAMPLES.find((own) => own.id === id);

test.each(CONTROL_EXAMPLES)('$id is worked through to a circuit', ({ id, subject, options }) => {
  const ids = deriveControl(subject, options).sections.map((section) => section.id);
  expect(ids).toContain('encoding');
  expect(ids).not.toContain('no-circuit');
  expect([...EXAMPLES, ...CIRCUIT_EXAMPLES].map((other) => other.id)).not.toContain(id);
});

test('the twelve states fall into the text’s five classes, less a2 and a12, which are never reached', () => {
  const { classes } = minimizeMachine(example('twelve-states').subject.machine);
  const numbers = classes.map((members) => members.map((state) => state + 1).join(' '));
  expect(numbers.sort()).toEqual(['1', '10', '3 4 6 9 11', '5 7', '8']);
});

test('the partial automaton needs two states, and three however its dash is filled', () => {
  const { machine } = example('partial-automaton').subject;
  expect(minimizeMachine(machine)).toMatchObject({
    classes: [
      [0, 1],
      [0, 2],
    ],
    proven: true,
  });
  for (const bit of '01') {
    const transitions = machine.transitions.map((own) => ({ ...own, output: own.output.replace('X', bit) }));
    expect(minimizeMachine({ ...machine, transitions }).classes).toHaveLength(3);
  }
});

test('three bits free the seven states of the critical races that binary codes have', () => {
  const { subject, options } = example('race-free');
  const critical = (encoding) => {
    const { codes } = designControl(subject, { ...options, encoding });
    expect(codes.map((code) => code.length)).toEqual(Array(7).fill(3));
    return racesOf(subject.machine, codes).filter((race) => race.critical);
  };
  expect(critical(options.encoding)).toEqual([]);
  expect(critical('binary')).not.toEqual([]);
});

test('division has 6 Mealy states with 11 transitions, 9 Moore states, and a shift for each operation', () => {
  const { subject } = example('division');
  const mealy = automatonOf(subject);
  expect([mealy.states.length, mealy.transitions.length]).toEqual([6, 11]);
  expect(automatonOf(subject, { model: 'moore' }).states).toHaveLength(9);
  expect(checkChart(subject.chart, { model: 'moore' })).toEqual([]);
  expect(dependencesOf(subject.chart)).not.toEqual([]);
  const labels = legendOf(subject.chart).operations.map(({ label }) => label);
  expect(subject.chart.shifts.map(({ operation }) => operation).sort()).toEqual(labels.sort());
});
