import { parse } from 'node:path';
import { automatonFormatOf, readAutomaton } from '@sintez/core/automaton-files';
import { refuse } from '@sintez/core/derivation';
import { looksLikeLsa, readLsa } from '@sintez/core/gsa';
import { controlMessages } from '../control/messages.ts';
import { inSource } from '../files.ts';
import type { Source } from '../terminal/diagnostics.ts';
import type { Control, Design } from './design.ts';

function designOf(subject: Control['subject'], source: Source, warnings: Design['warnings'] = []): Design {
  const kind = 'chart' in subject ? 'chart' : 'machine';
  return {
    control: { subject, source, kind, name: source.name === 'stdin' ? 'top' : parse(source.name).name },
    warnings,
    functions: () => inSource(source, () => refuse(controlMessages.noFunction({ kind }))),
  };
}

export function readChart(source: Source): Design | undefined {
  if (!/\.lsa$/i.test(source.name) && !looksLikeLsa(source.text)) return undefined;
  return designOf({ chart: inSource(source, () => readLsa(source.text)) }, source);
}

export function readMachine(source: Source): Design | undefined {
  const { name, text } = source;
  if (!automatonFormatOf(text, name)) return undefined;
  const { machine, warnings } = inSource(source, () => readAutomaton(text, name));
  return designOf({ machine }, source, warnings);
}
