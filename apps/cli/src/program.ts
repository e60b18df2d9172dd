import { LOCALES, type Locale } from '@sintez/core/derivation';
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addAdmin } from './commands/admin.ts';
import { addAnalyze } from './commands/analyze.ts';
import { addCheck } from './commands/check.ts';
import { addCompare } from './commands/compare.ts';
import { addConvert } from './commands/convert.ts';
import { addEncode } from './commands/encode.ts';
import { addEquivalent } from './commands/equivalent.ts';
import { addFaults } from './commands/faults.ts';
import { addFlipFlop } from './commands/flip-flop.ts';
import { addMinimize } from './commands/minimize.ts';
import { addReport } from './commands/report.ts';
import { addRun } from './commands/run.ts';
import { addSimulate } from './commands/simulate.ts';
import { addStart } from './commands/start.ts';
import { addSynthesize } from './commands/synthesize.ts';
import { addTable } from './commands/table.ts';
import { addVariants } from './commands/variants.ts';
import { helpIn } from './help-messages.ts';
import { oneOf } from './options.ts';

export function createProgram(locale: Locale): Command {
  const help = helpIn(locale);
  const titles: Record<string, string> = {
    'Usage:': help.usage,
    'Arguments:': help.arguments,
    'Options:': help.options,
    'Global Options:': help.globalOptions,
    'Commands:': help.commands,
  };
  // Subcommands copy these settings when they are added, so the settings come first.
  const program = new Command('sintez')
    .description(help.sintez)
    .exitOverride()
    .configureOutput({ outputError() {} })
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => titles[title] ?? title,
      optionDescription: ({ description }) => description,
    })
    .helpOption('-h, --help', help.help)
    .helpCommand('help [command]', help.help)
    .version(manifest.version, '-V, --version', help.version)
    .option('--lang <en|ru>', help.lang, oneOf('--lang', LOCALES))
    .addHelpText('after', `\n${help.examples}`);
  for (const add of [
    addTable,
    addMinimize,
    addCheck,
    addEncode,
    addSynthesize,
    addCompare,
    addAnalyze,
    addSimulate,
    addRun,
    addFaults,
    addEquivalent,
    addConvert,
    addReport,
    addFlipFlop,
    addVariants,
    addStart,
    addAdmin,
  ])
    add(program, locale);
  return program;
}
