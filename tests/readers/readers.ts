import assert from 'node:assert/strict';
import { readWord } from '@sintez/core/automata';
import {
  openAutomaton,
  readAutomaton,
  writeAutomatonTable,
  writeDot,
  writeKiss,
} from '@sintez/core/automaton-files';
import { evaluateFormula } from '@sintez/core/boolean';
import { readCircuitFile } from '@sintez/core/circuit-files';
import { elaborate } from '@sintez/core/diagram';
import { readCodes } from '@sintez/core/encoding';
import {
  deriveTruthTable,
  highlightLine,
  importFunctionText,
  readDesign,
  readFormula,
  readFunctionSource,
} from '@sintez/core/formats';
import { checkChart, markChart, readLsa, writeLsa } from '@sintez/core/gsa';
import { buildDevice, CONTROL_CHOICES, readPredicate, readProgram, runProgram } from '@sintez/core/microcode';
import { readSketch } from '@sintez/core/sketch';
import { readVectors, runVectorTest, writeVectors } from '@sintez/core/waveforms';
import { auditSource, drawProblems, solveTask, sourceAsTable, taskOf } from '@sintez/coursework/worksheet';
import { automatonSnapshot, circuitSnapshot, gsaSnapshot, kindOf } from '@sintez/documents';
import { readProjectFile } from '../../apps/server/src/project-files/read.ts';
import { readRoster } from '../../apps/server/src/roster/roster-tasks.ts';
import { pastedCells } from '../../apps/web/src/worksheet/inputs/grid-entry.ts';
import { GCD, randomProgram } from '../../packages/core/src/microcode/testing/programs.ts';
import { readTable } from '../../packages/coursework/src/problems/table/read.ts';
import { openAsDocument } from './documents.ts';
import { readable } from './outcome.ts';
import * as samples from './samples.ts';
import { tableText } from './savings.ts';
import { PROJECT } from './snapshots.ts';

export interface Reader {
  name: string;
  /** The ending of a design's file. */
  extension?: string;
  samples: string[] | (() => string[]);
  /** The cells of its first sample, if that is a table. */
  rows?: string[][];
  /** Which savings it must take beside those of any text: see `savings.ts`. */
  takes?: ('spaces' | 'title' | 'capitals')[];
  /** It gives what the text means, without places. */
  read(text: string): unknown;
  /** It takes bytes, and decodes them itself. */
  readBytes?(bytes: Uint8Array): unknown;
  /** Takes a text that was read one step on. It may be refused there. */
  use?(text: string, value): unknown;
}

const table = (rows, ...more) => ({ rows, samples: [tableText(rows, ';'), ...more] });

const functions = (extension) => ({
  extension,
  read(text) {
    const design = readDesign(text, `a.${extension}`);
    readable(design.warnings, text);
    return { inputs: design.inputs, outputs: design.outputs };
  },
  use(text, { inputs, outputs }) {
    for (const output of outputs)
      assert.equal(/^[01d]+$/.test(output.table) && output.table.length, 2 ** inputs.length);
    if (inputs.length > 10) return;
    deriveTruthTable(readDesign(text, `a.${extension}`));
    const source = importFunctionText(text, `a.${extension}`);
    const tablesOf = (list) => list.map((output) => output.table);
    assert.deepEqual(tablesOf(readFunctionSource(source).outputs), tablesOf(outputs));
  },
});

const automaton = (extension) => ({
  extension,
  read(text) {
    const { machine, warnings } = readAutomaton(text, `a.${extension}`);
    readable(warnings, text);
    return machine;
  },
  use(text, machine) {
    for (const write of [writeKiss, writeDot, writeAutomatonTable]) write(machine);
    const { sketch } = openAutomaton(text, `a.${extension}`);
    assert(readSketch(sketch).machine, 'the editor cannot read what the command line does');
    openAsDocument(kindOf('AUTOMATON').parse(automatonSnapshot(sketch)));
  },
});

const circuit = (extension) => ({
  extension,
  read(text) {
    const { main, library, warnings } = readCircuitFile(text, `a.${extension}`);
    readable(warnings, text);
    return { main, library: [...library] };
  },
  use(_, { main, library }) {
    const { diagram } = new Map(library).get(main);
    assert.doesNotThrow(() => kindOf('CIRCUIT').parse(circuitSnapshot(diagram)));
    const logic = elaborate(diagram, new Map(library), main);
    readable(logic.diagnostics);
    for (const test of diagram.tests) readable(runVectorTest(logic, test).diagnostics);
  },
});

const variants = (template) => ({
  name: `variants for ${template}`,
  samples: () => [sourceAsTable({ kind: 'generated', seed: 1 }, template, 'ru', 1)],
  read: (text) => readTable(text, template).map(({ number, problem }) => [number, problem.subject]),
  use: (text) => auditSource({ kind: 'table', text }, template, 'en'),
});

async function rosterOf(bytes) {
  const { entries, notes } = await readRoster({ bytes, group: null });
  readable(
    [...notes, ...entries.flatMap(({ leftOut }) => leftOut?.reason ?? [])].map((message) => ({ message })),
  );
  return entries.filter(({ leftOut }) => leftOut?.action !== 'SKIP').map((entry) => ({ ...entry, line: 0 }));
}

const INPUTS = ['x1', 'x2', 'пуск'];
const LETTERS = { bits: ['x'], letters: ['z1', 'да'].map((name, at) => ({ name, code: `${at}` })) };

/** Every reader of text. */
export const READERS: Reader[] = [
  { name: 'function text', ...functions('fn'), samples: samples.FUNCTIONS, takes: ['spaces', 'capitals'] },
  {
    name: 'formula',
    samples: ['f = ¬x1x2 + (пуск -> x1)\n+ x2 xor 1\n'],
    takes: ['spaces', 'capitals'],
    read: (text) => readFormula(text, INPUTS),
    use(text, formula) {
      evaluateFormula(formula, INPUTS);
      assert(highlightLine(text).every(({ from, to }) => from < to && to <= text.length));
    },
  },
  {
    name: 'truth table',
    ...functions('csv'),
    ...table(samples.TRUTH_TABLE, 'Title;;\n№;a;b;f\n0;0;0;1\n1;0;1;-\n2;1;0;0\n3;1;1;1\n'),
  },
  { name: 'PLA', ...functions('pla'), samples: [samples.PLA], takes: ['spaces', 'title', 'capitals'] },
  { name: 'KISS2', ...automaton('kiss2'), samples: [samples.KISS], takes: ['spaces', 'title', 'capitals'] },
  { name: 'Mealy table', ...automaton('csv'), ...table(samples.STATE_MATRIX) },
  { name: 'Moore table', ...automaton('csv'), ...table(samples.MOORE_MATRIX) },
  { name: 'list of transitions', ...automaton('csv'), ...table(samples.TRANSITION_LIST) },
  { name: 'Digital automaton', ...automaton('fsm'), samples: [samples.FSM] },
  { name: 'Digital circuit', ...circuit('dig'), samples: [samples.DIGITAL] },
  { name: 'Logisim circuit', ...circuit('circ'), samples: [samples.LOGISIM] },
  { name: 'BLIF', ...circuit('blif'), samples: [samples.BLIF], takes: ['spaces', 'capitals'] },
  { name: 'BENCH', ...circuit('bench'), samples: [samples.BENCH], takes: ['spaces', 'capitals'] },
  { name: 'circuit JSON', ...circuit('json'), samples: [samples.NETLIST] },
  {
    name: 'LSA',
    extension: 'lsa',
    samples: [samples.LSA, 'Y_b ↓^1 x_{1}↑^{1} (y_1; y_02) x_2↑ 2 y3 Y_e ↓2 () Y_e'],
    takes: ['spaces', 'title', 'capitals'],
    read: readLsa,
    use(_, chart) {
      openAsDocument(kindOf('GSA').parse(gsaSnapshot(chart)));
      if (checkChart(chart).some(({ severity }) => severity === 'error')) return;
      markChart(chart, { model: 'moore' });
      assert.doesNotThrow(() => readLsa(writeLsa(chart)));
    },
  },
  {
    name: 'block text',
    extension: 'mp',
    samples: [samples.PROGRAM, GCD, randomProgram(3, 2)],
    takes: ['spaces', 'capitals'],
    read(text) {
      const program = readProgram(text);
      readable(program.warnings, text);
      return { names: program.blocks.map(({ name }) => name), conditions: program.conditions.length };
    },
    use(text) {
      const program = readProgram(text);
      runProgram(program, { limit: 50 });
      buildDevice(program, CONTROL_CHOICES[text.length % CONTROL_CHOICES.length]);
    },
  },
  {
    name: 'stop condition',
    samples: ['(A[2..1], p) + 1 == C & ¬b\n'],
    takes: ['spaces'],
    read: (text) => readPredicate(readProgram(samples.PROGRAM), text),
  },
  {
    name: 'test vectors',
    ...table(samples.VECTORS, '# Adder\na b | s\n0 0b1 | 1 // first\n'),
    read: readVectors,
    use: (_, vectors) => writeVectors(vectors, 'csv'),
  },
  { name: 'state codes', samples: ['a1 = 00, "стоп" = 01\nK(a3) 10\n'], takes: ['spaces'], read: readCodes },
  {
    name: 'input word',
    samples: ['z1 да, z₁\nда\n'],
    takes: ['spaces', 'capitals'],
    read: (text) => readWord(LETTERS, text),
  },
  {
    name: 'pasted cells',
    samples: ['пуск стоп f\n0 0 1\n0 1 d\n'],
    takes: ['spaces'],
    read: (text) => pastedCells(text, { heads: 2, columns: 1, values: ['0', '1', 'd'] }),
  },
  { ...variants('part-1'), ...table(samples.VARIANTS, '1,01101d01\n2,"f = ∨(1, 2)\ng = x1"') },
  ...['analysis', 'automaton', 'gsa', 'microprogram'].map(variants),
  {
    name: 'roster',
    ...table(samples.ROSTER, '"Тестов Первый" <a@example.test>\n2) Пробная Вторая b@example.test\n'),
    read: (text) => rosterOf(Buffer.from(text)),
    readBytes: rosterOf,
  },
  {
    name: 'project file',
    samples: [PROJECT],
    read: (text) => readProjectFile({ text, locale: 'ru' }),
    use: (_, { documents }) => documents.forEach(({ content }) => openAsDocument(content)),
  },
];

export const samplesOf = ({ samples: own }: Reader) => (Array.isArray(own) ? own : own());

/** A task with its right answers. The readers of answers are reached through their checkers. */
export function solved(template) {
  const [{ problem }] = drawProblems({ kind: 'generated', seed: 3 }, template, { count: 1, taken: [] });
  const task = taskOf(problem, template, { flipFlop: 'jk' });
  return { task, right: solveTask(task) };
}
