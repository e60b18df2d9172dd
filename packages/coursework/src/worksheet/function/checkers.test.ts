import { cubeContains } from '@sintez/core/boolean';
import { diagramOf } from '@sintez/core/diagram';
import { plainText } from '@sintez/core/derivation';
import { describe, expect, it } from 'vitest';
import { variantById } from '../../variants/banks.ts';
import { answerCircuitOf, checkAttempt, checkStep, presetsOf, shareOf, solveTask, taskOf } from '../index.ts';

const library = new Map();
const taskFor = (source, template = 'part-1', options) =>
  taskOf(
    { origin: 'test', title: undefined, statement: [], subject: { kind: 'function', source } },
    template,
    options,
  );
const task = taskFor('f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0');
const right = solveTask(task);

const text = (own, fields = {}) => ({ text: own, fields });
const withFields = (id, fields) => ({ ...right[id], fields: { ...right[id].fields, ...fields } });
const verdictOf = (id, answer, others = right, circuits = library) =>
  checkStep(
    task.steps.find((step) => step.id === id),
    { task, library: circuits, answers: { ...others, [id]: answer } },
  );
const statuses = (verdicts) => [...new Set(Object.values(verdicts).map(({ status }) => status))];

it.each([
  ...[1, 7, 33, 64, 114, 140].map((number) => [`itmo-1/${number}`, 'part-1']),
  ...[1, 50, 98].map((number) => [`itmo-2/${number}`, 'part-2']),
])('accepts the textbook’s answer to every step of %s', (id, template) => {
  const own = JSON.parse(JSON.stringify(taskFor(variantById(id).lines.join('\n'), template)));
  expect(statuses(checkAttempt({ task: own, library, answers: solveTask(own) }))).toEqual(['correct']);
});

const BEST = 'a = x1 ∨ ¬x3\nb = ¬x2 a\nf = (x4 ∨ b) ¬(b x4 x5) (¬x2 ∨ a ∨ x5)';
const mirrored = right['minimal-cnf'].text.replace(/(¬?)(x\d)/g, (_, bar, name) => (bar ? name : `¬${name}`));
const primes = right.primes.text.split(' ');

describe('names the mistake', () => {
  it.each([
    ['table', withFields('table', { '1:f': '0' }), 'wrong', 'table-row'],
    ['canonical-dnf', right['minimal-dnf'], 'partial', 'not-in-form'],
    ['canonical-cnf', text('x1 ∨ x2 ∨ x3 ∨ x4 ∨ x5'), 'wrong', 'wrong-function'],
    ['cubes', text(right.cubes.text.split(' ').slice(1).join(' ')), 'wrong', 'missed-cube'],
    ['primes', text(primes.slice(1).join(', ')), 'wrong', 'missed-prime'],
    ['primes', text(`${right.primes.text} 00001`), 'wrong', 'not-prime'],
    ['primes', text('XXXX1'), 'wrong', 'not-implicant'],
    ['core', text('X000X'), 'wrong', 'core'],
    ['core', text('X000X 10X0X 1XXX0'), 'wrong', 'core'],
    ['covers', text('1XXX0 XX0X0 X1X11'), 'wrong', 'uncovered'],
    ['covers', text('1XXX0 XX0X0 X1X11 0011X'), 'partial', 'missed-cover'],
    ['covers', text(right.primes.text), 'partial', 'redundant'],
    ['map-dnf', text('', { X000X: '1' }), 'wrong', 'uncovered'],
    ['minimal-dnf', right['canonical-dnf'], 'partial', 'not-minimal'],
    ['minimal-dnf', text(`¬(${right['minimal-dnf'].text.slice(4)})`), 'wrong', 'inverted'],
    ['minimal-cnf', text(mirrored), 'wrong', 'cnf-polarity'],
    ['factoring', right['minimal-dnf'], 'partial', 'not-minimal'],
    ['factoring', text(BEST.replace('x1 ∨ ¬x3', '¬x1 x3')), 'wrong', 'helper-inverted'],
    ['circuit-boolean', text(BEST, { cost: '17', delay: '5' }), 'partial', 'cost'],
    ['circuit-boolean', text(BEST, { cost: '16', delay: '3τ' }), 'partial', 'delay'],
    ['circuit-universal', right['circuit-boolean'], 'wrong', 'basis'],
    ['circuit-two-input', right['circuit-universal'], 'wrong', 'fan-in'],
    [
      'reactions',
      text('', Object.fromEntries(Object.entries(right.reactions.fields).map(([key]) => [key, '1']))),
      'wrong',
      'reaction',
    ],
  ])('in %s (%#)', (id, answer, status, mistake) => {
    expect(verdictOf(id, answer)).toMatchObject({ status, mistake });
  });
});

it.each([
  ['table', withFields('table', { '1:f': 'yes' })],
  ...['canonical-dnf', 'minimal-cnf', 'factoring', 'circuit-boolean'].map((id) => [id, text('f = (x1 ∨')]),
  ...['cubes', 'primes', 'core', 'covers'].map((id) => [id, text('X000X 10X')]),
  ['map-dnf', text('', { loop: '1' })],
  ['circuit-boolean', withFields('circuit-boolean', { cost: 'cheap' })],
  ['reactions', text('', Object.fromEntries(Object.keys(right.reactions.fields).map((key) => [key, '7'])))],
])('does not call an unreadable answer to %s wrong (%#)', (id, answer) => {
  expect(verdictOf(id, answer)).toMatchObject({ status: 'unreadable' });
});

it('says where an answer cannot be read, and on which row one is wrong', () => {
  expect(verdictOf('factoring', text('φ = x1 x2\nf = φ ∨ x9')).place).toMatchObject({ line: 2, column: 9 });
  const { message, vector } = verdictOf('minimal-dnf', text('x1'));
  expect([plainText(message, 'en'), vector]).toEqual(['On 00001 your f gives 0, and the table 1.', '00001']);
});

it('accepts a circuit that is not ours, written or drawn', () => {
  const answer = text(BEST, { cost: '16', delay: '5τ' });
  expect(verdictOf('circuit-boolean', answer)).toMatchObject({
    status: 'correct',
    figures: { cost: 16, delay: 5 },
  });
  const step = task.steps.find(({ id }) => id === 'circuit-boolean');
  const { circuit } = answerCircuitOf(step, { library, answers: { [step.id]: answer } });
  const drawn = new Map([
    ['d', { title: 'Drawn', diagram: diagramOf({ ...circuit, inputs: circuit.inputs.toReversed() }) }],
  ]);
  const chosen = text('', { ...answer.fields, document: 'd' });
  expect(verdictOf(step.id, chosen, right, drawn).status).toBe('correct');
  expect(verdictOf('circuit-single-phase', chosen, right, drawn).mistake).toBe('phase');
});

it('finds an answer unreadable whether the rest of it is right or wrong', () => {
  for (const formula of [BEST, 'f = x1 x2'])
    for (const fields of [{ cost: 'x' }, { cost: '1', delay: 'x' }])
      expect(verdictOf('circuit-boolean', text(formula, fields)).status).toBe('unreadable');
  const [first, last] = Object.keys(right.reactions.fields);
  for (const value of '01')
    expect(verdictOf('reactions', text('', { [first]: value, [last]: 'x' })).status).toBe('unreadable');
});

describe('a slip is paid for once', () => {
  const solvedFor = (more) =>
    solveTask(taskFor(`f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0\n${more}`));

  it('in the table', () => {
    const { table, ...rest } = checkAttempt({
      task,
      library,
      answers: { ...solvedFor('f(00011) = 1'), reactions: right.reactions },
    });
    expect(table.status).toBe('wrong');
    expect(statuses(rest).filter((status) => status !== 'correct')).toEqual(['follows']);
  });

  it('among the primes', () => {
    // Only these two cover 00110, so the other becomes essential.
    const [missed, other] = primes.filter((prime) => cubeContains(prime, '00110'));
    const listed = primes.filter((prime) => prime !== missed);
    const answers = { ...right, primes: text(listed.join(' ')) };
    const ones = Object.entries(right.table.fields).flatMap(([key, value]) =>
      value === '1' ? parseInt(key).toString(2).padStart(5, '0') : [],
    );
    const alone = ones
      .map((vertex) => listed.filter((prime) => cubeContains(prime, vertex)))
      .filter(({ length }) => length === 1);
    const core = [...new Set(alone.flat())].join(' ');
    expect(core).toContain(other);
    expect(verdictOf('core', text(core), right).status).toBe('wrong');
    expect(verdictOf('core', text(core), answers).status).toBe('follows');
  });

  it('but not one that makes the task trivial', () => {
    const table = text('', Object.fromEntries(Object.keys(right.table.fields).map((key) => [key, '0'])));
    expect(verdictOf('minimal-dnf', text('0'), { table }).status).toBe('wrong');
  });
});

it('gives the marks of appendix 3, and a weighted share', () => {
  const { marks, weighted } = presetsOf('part-1');
  const without =
    (...missed) =>
    (id) =>
      missed.includes(id) ? 'wrong' : 'follows';
  const markFor = (...missed) => 5 * shareOf(marks, without(...missed));
  expect([markFor(), markFor('circuit-zhegalkin'), markFor('circuit-reduced')]).toEqual([5, 4, 3]);
  expect(markFor('table')).toBeLessThan(2);
  expect(shareOf(weighted, without('table'))).toBeCloseTo(32 / 34);
});
