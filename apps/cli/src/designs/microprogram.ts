import { parse } from 'node:path';
import { refuse } from '@sintez/core/derivation';
import { chartOfProgram, looksLikeProgram, readProgram } from '@sintez/core/microcode';
import { controlMessages } from '../control/messages.ts';
import { inSource } from '../files.ts';
import type { Source } from '../terminal/diagnostics.ts';
import type { Control, Design } from './design.ts';

export function microprogramOf(source: Source): Required<Omit<Design, 'drawing' | 'cubes'>> {
  const program = inSource(source, () => readProgram(source.text));
  const name = source.name === 'stdin' ? 'top' : parse(source.name).name;
  let subject: Control['subject'] | undefined;
  return {
    microprogram: { program, name },
    control: {
      kind: 'chart',
      name,
      source,
      // Not every program has a GSA, so it is made only for the commands that need one.
      get subject() {
        return (subject ??= { chart: inSource(source, () => chartOfProgram(program)).chart });
      },
    },
    warnings: program.warnings,
    functions: () => inSource(source, () => refuse(controlMessages.noFunction({ kind: 'program' }))),
  };
}

export const readMicroprogram = (source: Source): Design | undefined =>
  /\.mp$/i.test(source.name) || looksLikeProgram(source.text) ? microprogramOf(source) : undefined;
