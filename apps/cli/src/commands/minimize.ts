import { coverFormula, FORMS, notationOf, type Form } from '@sintez/core/boolean';
import {
  equation,
  plainNotation,
  plainText,
  refuse,
  symbol,
  type Locale,
  type Section,
} from '@sintez/core/derivation';
import { fitsTables, plaOfCovers, writePla } from '@sintez/core/formats';
import type { MinimalForm } from '@sintez/core/two-level';
import type { Command } from 'commander';
import { MACHINE_FORMATS, withMarking, type ControlFlags, type MachineFormat } from '../control/flags.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { largeMessages } from '../large/messages.ts';
import type { SharedFlags } from '../large/minimize.ts';
import { messages } from '../messages.ts';
import { designCommand, numberOf, oneOf, type OutputOptions } from '../options.ts';
import { CONTROL, loadFor, only } from '../scopes.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';

interface Options extends OutputOptions<'pla' | MachineFormat>, ControlFlags, SharedFlags {
  form: Form;
}

const SCOPES = {
  ...only(['logic'], '--to pla', '--shared', '--exact', '--effort', '--seed'),
  ...only(CONTROL, '--to csv'),
};

function formText(
  result: MinimalForm & { name: string },
  inputs: readonly string[],
  form: Form,
  locale: Locale,
) {
  const { name, cubes, letters, proven } = result;
  const formula = equation(symbol(name), notationOf(coverFormula(cubes, inputs, form)));
  const summary = messages[proven ? 'minimalForm' : 'unprovenForm']({ form, letters, terms: cubes.length });
  // As a comment, so that the whole output is function text.
  return `${wrap(plainText(summary, locale), '# ')}\n${wrap(plainNotation(formula), '', '    ')}`;
}

/** The working without the other form's minimisation and what comes after the maps. */
function stepsTo(form: Form, sections: readonly Section[]): Section[] {
  const wanted = new RegExp(`^(variant|truth-table|output-\\d+)$|(canonical|${form}|maps)$`);
  return sections
    .filter(({ id }) => wanted.test(id))
    .map((section) =>
      /^output-\d+$/.test(section.id)
        ? { ...section, sections: stepsTo(form, section.sections ?? []) }
        : section,
    );
}

export function addMinimize(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = designCommand(program, 'minimize', ['pla', ...MACHINE_FORMATS], locale)
    .description(help.minimize)
    .option('--form <dnf|cnf>', help.form, oneOf('--form', FORMS), 'dnf')
    .option('--shared', plainText(largeMessages.sharedHelp(), locale))
    .option('--exact', plainText(largeMessages.exactHelp(), locale))
    .option('--effort <e>', plainText(largeMessages.effortHelp(), locale), numberOf('--effort'))
    .option('--seed <n>', plainText(largeMessages.seedHelp(), locale), numberOf('--seed'));
  withMarking(own, locale).action(async (file: string, options: Options, command: Command) => {
    const { form, to, steps, output } = options;
    if (to === 'pla' && form === 'cnf') refuse(messages.conflict({ flag: '--to pla', other: '--form cnf' }));
    const asked = options.exact ? '--exact' : options.shared && '--shared';
    const other = steps ? '--steps' : form === 'cnf' && '--form cnf';
    if (asked && other) refuse(messages.conflict({ flag: asked, other }));
    const loaded = await loadFor(command, file, locale, SCOPES);
    const { control, cubes, functions } = loaded;
    if (asked || (cubes && !other && !fitsTables(cubes.pla)))
      return (await import('../large/minimize.ts')).minimizeShared(loaded, options, locale);
    for (const name of ['effort', 'seed'] as const)
      if (options[name] !== undefined) refuse(largeMessages.needsShared({ flag: `--${name}` }));
    if (control && to !== 'pla')
      return (await import('../control/minimize.ts')).minimizeControl(control, { ...options, to }, locale);
    const design = functions();
    const { minimize } = await import('@sintez/core/two-level');
    const results = design.outputs.map(({ name, table }) => ({ name, ...minimize(table, { form }) }));
    if (to === 'pla') return emit(writePla(plaOfCovers(design.inputs, results)), output);
    if (to === 'json') {
      return emit(
        jsonText({ outputs: results.map(({ name, cubes, proven }) => ({ name, cubes, proven })) }),
        output,
      );
    }
    const sections = steps
      ? stepsTo(form, (await import('@sintez/coursework')).deriveFunction(design).sections)
      : [];
    const forms = results.map((result) => formText(result, design.inputs, form, locale));
    return emit(paragraphs([...(await stepsText(sections, locale)), ...forms]), output);
  });
}
