import { extname } from 'node:path';
import { refuse, type Locale, type TitlePage } from '@sintez/core/derivation';
import { REPORT_FORMATS, SYMBOL_SETS, type ReportFormat, type SymbolSet } from '@sintez/render/choices';
import type { Command } from 'commander';
import { withStructure, type ControlFlags } from '../control/flags.ts';
import { emit } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { messages } from '../messages.ts';
import { withProgram, withRun, withScheme, type ProgramFlags } from '../microprogram/flags.ts';
import { listOf, numberOf, oneOf, TARGET_FLAGS, withDesign, withTarget } from '../options.ts';
import { CONTROL, loadFor, only } from '../scopes.ts';

interface Options extends Partial<Omit<TitlePage, 'students'>>, ControlFlags, ProgramFlags {
  to?: ReportFormat;
  output?: string;
  mark?: string;
  vectors?: string[];
  symbols: SymbolSet;
  student?: string[];
}

function formatOf({ to, output = '' }: Options): ReportFormat {
  const ending = REPORT_FORMATS.find((format) => extname(output).toLowerCase() === `.${format}`);
  if (to && ending && to !== ending)
    refuse(messages.conflict({ flag: `--to ${to}`, other: `--output ${output}` }));
  const format = to ?? ending ?? refuse(messages.noReportFormat());
  if (!output && format !== 'tex' && process.stdout.isTTY) refuse(messages.noReportFile());
  return format;
}

const yearOf = (text: string): number =>
  /^[1-9]\d{3}$/.test(text) ? Number(text) : refuse(messages.year({ text }));

async function run(file: string, options: Options, command: Command, locale: Locale): Promise<void> {
  const { vectors, symbols, effort, seed, output } = options;
  const { institution, title, subtitle, student: students, group, instructor, city, year } = options;
  const format = formatOf(options);
  const { assembleAnalysisReport, assembleReport, MARKS, survey } = await import('@sintez/coursework');
  const { validateVectors } = await import('@sintez/core/multi-level');
  const chosen = options.mark === undefined ? undefined : oneOf('--mark', MARKS.map(String))(options.mark);
  const titlePage = { institution, title, subtitle, students, group, instructor, city, year };
  const { control, microprogram, drawing, functions } = await loadFor(
    command,
    file,
    locale,
    only(CONTROL, ...TARGET_FLAGS),
  );

  function coursework() {
    const design = functions();
    if (vectors) validateVectors(vectors, design.inputs.length);
    return assembleReport(design, {
      mark: MARKS.find((mark) => String(mark) === chosen),
      vectors,
      survey: effort === 0 ? undefined : survey(design, { effort, seed }),
      titlePage,
      locale,
    });
  }

  const report = microprogram
    ? await (
        await import('../microprogram/working.ts')
      ).microprogramReport(microprogram, options, titlePage, locale)
    : control
      ? (await import('../control/compare.ts')).controlReport(control, options, titlePage, locale)
      : drawing && !chosen
        ? await assembleAnalysisReport(drawing.combinational(), {
            name: drawing.name,
            vectors,
            titlePage,
            locale,
          })
        : coursework();
  const { writeReport } = await import('@sintez/render/report');
  await emit(await writeReport(report, { format, locale, symbols }), output);
}

export function addReport(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = withDesign(program.command('report'), locale)
    .description(help.report)
    .option(`--to <${REPORT_FORMATS.join('|')}>`, help.reportFormat, oneOf('--to', REPORT_FORMATS))
    .option('-o, --output <file>', help.output)
    .option('--mark <3|4|5>', help.mark)
    .option('--vectors <list>', help.vectors, listOf)
    .option('--symbols <gost|ansi>', help.symbols, oneOf('--symbols', SYMBOL_SETS), 'gost')
    .option('--effort <e>', help.reportEffort, numberOf('--effort'))
    .option('--seed <n>', help.seed, numberOf('--seed'));
  withProgram(withTarget(withStructure(own, locale), locale), locale, withScheme, withRun)
    .optionsGroup(help.titlePage)
    .option('--institution <text>', help.institution)
    .option('--title <text>', help.title)
    .option('--subtitle <text>', help.subtitle)
    .option('--student <name>', help.student, (name: string, names: string[] = []) => [...names, name])
    .option('--group <text>', help.group)
    .option('--instructor <name>', help.instructor)
    .option('--city <text>', help.city)
    .option('--year <n>', help.year, yearOf)
    .action((file: string, options: Options, command: Command) => run(file, options, command, locale));
}
