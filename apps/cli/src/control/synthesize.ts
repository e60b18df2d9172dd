import { exportCircuit } from '@sintez/core/circuit-export';
import { plainText, type Locale } from '@sintez/core/derivation';
import { encodingNames } from '@sintez/core/encoding';
import { deriveOptimised, optimiseStructure } from '@sintez/core/structure';
import { deriveControl, designControl } from '@sintez/coursework';
import type { SymbolSet } from '@sintez/render';
import { drawingOfNetlist } from '../designs/circuit.ts';
import type { Control } from '../designs/design.ts';
import { emitFigure, type FigureFormat } from '../figures.ts';
import { emit, inSource, jsonText } from '../files.ts';
import type { NETLIST_FORMATS, OutputOptions } from '../options.ts';
import { circuitText } from '../terminal/circuit.ts';
import { sectionsText } from '../terminal/derivation.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';
import { codesText } from './encode.ts';
import type { ControlFlags } from './flags.ts';
import { controlMessages } from './messages.ts';
import { taskOf } from './task.ts';

interface Flags extends ControlFlags, OutputOptions<FigureFormat | (typeof NETLIST_FORMATS)[number]> {
  symbols?: SymbolSet;
}

export function synthesizeControl(control: Control, flags: Flags, locale: Locale): Promise<void> {
  const { effort, seed, steps, to, output } = flags;
  const { subject, options } = taskOf(control, flags, locale);
  const { structure, codes, encoding } = inSource(control.source, () => designControl(subject, options));
  const textbook = structure.result;
  const optimised = effort === 0 ? undefined : optimiseStructure(structure, { effort, seed });
  const { circuit, cost } = optimised ?? textbook;
  if (to === 'json') return emit(jsonText(circuit), output);
  if (to === 'svg' || to === 'png')
    return emitFigure(
      { sections: [deriveOptimised({ circuit, cost }, structure)] },
      { ...flags, to },
      locale,
    );
  if (to) {
    const { logic } = drawingOfNetlist(circuit, control.source);
    return emit(exportCircuit(logic, { format: to, name: control.name }), output);
  }
  const summary = [
    controlMessages.memory({
      count: circuit.flipFlops.length,
      type: textbook.plan.flipFlop.toUpperCase(),
      encoding: encodingNames[encoding](),
    }),
    controlMessages.cost({ ...cost, delay: circuit.delay }),
    ...(optimised ? [controlMessages.textbookCost({ total: textbook.cost.total })] : []),
    controlMessages.checked(),
  ].map((message) => wrap(plainText(message, locale)));
  const body = steps
    ? sectionsText(deriveControl(subject, options, optimised).sections, locale)
    : [codesText(textbook.plan.table.states, codes, locale), circuitText(circuit, locale)];
  return emit(paragraphs([...body, summary.join('\n')]), output);
}
