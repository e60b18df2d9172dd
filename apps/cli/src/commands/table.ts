import type { Locale } from '@sintez/core/derivation';
import { deriveTruthTable, plaOfTables, writeCsv, writeFunctionText, writePla } from '@sintez/core/formats';
import type { Specification } from '@sintez/core/boolean';
import type { Command } from 'commander';
import { emit, jsonText } from '../files.ts';
import { loadDesign } from '../designs/load.ts';
import type { Design } from '../designs/design.ts';
import { helpIn } from '../help-messages.ts';
import { designCommand, type OutputOptions } from '../options.ts';
import { paragraphs } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';
import { truthTableText } from '../terminal/truth-table.ts';

const WRITERS = {
  json: ({ inputs, outputs }: Specification) => jsonText({ inputs, outputs }),
  csv: writeCsv,
  pla: (spec: Specification) => writePla(plaOfTables(spec)),
  fn: writeFunctionText,
};

/** A circuit's port may have a name that no signal can, such as `1`. The table shows it as it is. */
function tableOf({ functions, drawing }: Design) {
  const design = functions();
  const inputs = drawing?.logic.inputs.flatMap(({ name, bitNames }) =>
    bitNames.length > 1 ? bitNames : name,
  );
  return inputs && new Set(inputs).size === inputs.length ? { ...design, inputs } : design;
}

export function addTable(program: Command, locale: Locale): void {
  designCommand(program, 'table', ['csv', 'pla', 'fn'], locale)
    .description(helpIn(locale).table)
    .action(async (file: string, { to, steps, output }: OutputOptions<keyof typeof WRITERS>) => {
      const design = tableOf(await loadDesign(file, locale));
      if (to) return emit(WRITERS[to](design), output);
      if (!steps) return emit(paragraphs([truthTableText(design)]), output);
      const { variantSections } = await import('@sintez/coursework/variants');
      return emit(
        paragraphs(await stepsText([...variantSections(design), deriveTruthTable(design)], locale)),
        output,
      );
    });
}
