import { InputError, plainText, refuse, type Locale } from '@sintez/core/derivation';
import type { Logic, VectorTest } from '@sintez/core/diagram';
import type { TestRun } from '@sintez/core/waveforms';
import type { Command } from 'commander';
import { circuitMessages } from '../circuit-messages.ts';
import { withMarking, type ControlFlags } from '../control/flags.ts';
import type { Drawing } from '../designs/design.ts';
import { drawingOf } from '../designs/load.ts';
import { emit, inSource, jsonText, readSource } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { messages } from '../messages.ts';
import { listOf, numberOf, withDesign, withOutput, type OutputOptions } from '../options.ts';
import { loadFor } from '../scopes.ts';
import { describe } from '../terminal/diagnostics.ts';
import { grid, paragraphs, wrap } from '../terminal/layout.ts';

interface Options extends OutputOptions<'vcd'>, ControlFlags {
  word?: string;
  vectors?: string[];
  rows?: string;
  test?: number;
}

type Test = Omit<VectorTest, 'id'>;

/** Each vector sets every input bit, and is followed by a pulse on the clocks. */
function testOfVectors({ inputs }: Logic, vectors: string[]): Test {
  const bits = inputs.flatMap(({ clock, bitNames }) => (clock ? [] : bitNames));
  const clocks = inputs.flatMap(({ clock, name }) => (clock ? name : []));
  const bad = vectors.find((vector) => vector.length !== bits.length || /[^01]/.test(vector));
  if (bad) refuse(circuitMessages.vector({ vector: bad.slice(0, 40), names: bits.join(' ') }));
  return {
    name: '',
    columns: [...bits, ...clocks],
    rows: vectors.map((vector) => [...vector, ...clocks.map(() => 'C')]),
  };
}

/** Rows that expect nothing of an output still show it. */
function withAllOutputs({ outputs }: Logic, { name, columns, rows }: Test): Test {
  const more = outputs.filter((bus) => ![bus.name, ...bus.bitNames].some((own) => columns.includes(own)));
  return {
    name,
    columns: [...columns, ...more.map((bus) => bus.name)],
    rows: rows.map((row) => [...row, ...more.map(() => 'X')]),
  };
}

async function testsOf({ diagram, logic }: Drawing, { vectors, rows, test, to }: Options): Promise<Test[]> {
  if (vectors) return [withAllOutputs(logic, testOfVectors(logic, vectors))];
  if (rows) {
    const { readVectors } = await import('@sintez/core/waveforms');
    const source = await readSource(rows);
    return [withAllOutputs(logic, { name: '', ...inSource(source, () => readVectors(source.text)) })];
  }
  const { tests } = diagram;
  if (!tests.length) refuse(circuitMessages.noTests());
  const chosen = test === undefined ? tests : tests.filter((_, at) => at + 1 === test);
  if (!chosen.length || (to === 'vcd' && chosen.length > 1))
    refuse(circuitMessages.whichTest({ count: tests.length }));
  return chosen;
}

function runText({ name, columns, rows }: Test, run: TestRun, locale: Locale): string[] {
  const outputs = run.rows[0]?.outputs.map((output) => output.name) ?? [];
  const inputs = [...columns.keys()].filter((at) => !outputs.includes(columns[at]!));
  const table = grid(
    [
      { title: ['N'] },
      ...inputs.map((at, place) => ({ title: [columns[at]!], divider: !place })),
      ...outputs.map((title, place) => ({ title: [title], divider: !place })),
    ],
    run.rows.map((row, number) => ({
      cells: [
        `${number + 1}`,
        ...inputs.map((at) => rows[number]![at]!),
        ...row.outputs.map(
          ({ actual, expected, passed }) => `${actual ?? '?'}${passed ? '' : ` ≠ ${expected}`}`,
        ),
      ],
    })),
  );
  const expects = run.rows.some((row) => row.outputs.some(({ expected }) => expected !== null));
  const counts = { failed: run.failed, rows: rows.length };
  const verdict = plainText(
    run.passed ? circuitMessages.passed(counts) : circuitMessages.failed(counts),
    locale,
  );
  return [wrap(name), table, expects ? wrap(verdict) : ''].filter(Boolean);
}

async function run(file: string, options: Options, command: Command, locale: Locale): Promise<void> {
  const { to, output } = options;
  const [flag, other] = (['vectors', 'rows', 'test'] as const).filter((key) => options[key] !== undefined);
  if (other) refuse(messages.conflict({ flag: `--${flag}`, other: `--${other}` }));
  const design = await loadFor(command, file, locale);
  if (design.control)
    return (await import('../control/behaviour.ts')).simulateControl(design.control, options, locale);
  const { runVectorTest, writeVcd } = await import('@sintez/core/waveforms');
  const { requireSound } = await import('@sintez/core/diagram');
  const drawing = await drawingOf(design, file, locale);
  requireSound(drawing.logic);
  const runs = (await testsOf(drawing, options)).map((test) => ({
    test,
    ...runVectorTest(drawing.logic, test),
  }));
  const diagnostics = runs.flatMap((own) => own.diagnostics);
  const [error, ...more] = diagnostics.filter(({ severity }) => severity === 'error');
  if (error) throw new InputError(error, ...more);
  process.stderr.write(describe(diagnostics, locale));

  const passed = runs.every((own) => own.passed);
  if (!passed) process.exitCode = 1;
  if (to === 'vcd') return emit(writeVcd(runs[0]!.waveform, { module: drawing.name }), output);
  if (!to) return emit(paragraphs(runs.flatMap((own) => runText(own.test, own, locale))), output);
  const tests = runs.map(({ test: { name }, passed, failed, rows }) => ({ name, passed, failed, rows }));
  return emit(jsonText({ passed, tests }), output);
}

export function addSimulate(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = withOutput(withDesign(program.command('simulate'), locale), ['vcd'], locale)
    .description(help.simulate)
    .option('--vectors <list>', help.inputVectors, listOf)
    .option('--rows <file>', help.rows)
    .option('--test <n>', help.test, numberOf('--test'));
  withMarking(own, locale)
    .option('--word <word>', help.word)
    .action((file: string, options: Options, command: Command) => run(file, options, command, locale));
}
