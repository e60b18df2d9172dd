import { fitsGraph, type Machine } from '@sintez/core/automata';
import { writeAutomatonTable, writeDot, writeKiss } from '@sintez/core/automaton-files';
import { refuse, type FlowchartBlock, type GraphBlock, type Locale } from '@sintez/core/derivation';
import { marksOf, writeLsa } from '@sintez/core/gsa';
import { writeMachine, writeMachineBench } from '@sintez/core/hdl';
import type { Control } from '../designs/design.ts';
import { emitPicture, type FigureFormat } from '../figures.ts';
import { emit, jsonText } from '../files.ts';
import type { ControlFlags, MachineFormat } from './flags.ts';
import { controlMessages } from './messages.ts';
import { taskOf, type Task } from './task.ts';

type ControlFormat = MachineFormat | FigureFormat | 'lsa' | 'mp' | 'verilog' | 'vhdl' | 'json';

export const machineFile = (machine: Machine, format: MachineFormat, name: string): string =>
  format === 'kiss2'
    ? writeKiss(machine)
    : format === 'dot'
      ? writeDot(machine, name)
      : writeAutomatonTable(machine);

/** A GSA is drawn with its marks once a model is named. */
function figureOf({
  subject,
  options: { model, waiting, remedy },
  automaton,
}: Task): GraphBlock | FlowchartBlock {
  const caption = controlMessages.figure();
  if ('chart' in subject) {
    const { chart } = subject;
    return { kind: 'flowchart', caption, chart, marks: model && marksOf(chart, { model, waiting, remedy }) };
  }
  const machine = automaton();
  return fitsGraph(machine) ? { kind: 'graph', caption, machine } : refuse(controlMessages.tooLargeToDraw());
}

export async function convertControl(
  control: Control,
  flags: ControlFlags & { to: ControlFormat; output?: string; testBench?: boolean },
  locale: Locale,
): Promise<void> {
  const { to, output } = flags;
  const task = taskOf(control, flags, locale, !['lsa', 'mp', 'svg', 'png'].includes(to));
  if (to === 'lsa' || to === 'mp') {
    if (!('chart' in task.subject))
      refuse(controlMessages.outOfScope({ flag: `--to ${to}`, kind: control.kind }));
    const { chart } = task.subject;
    const text =
      to === 'lsa' ? writeLsa(chart) : (await import('@sintez/core/microcode')).programOfChart(chart, locale);
    return emit(`${text.trimEnd()}\n`, output);
  }
  if (to === 'svg' || to === 'png') {
    const { drawFigure } = await import('@sintez/render');
    return emitPicture(drawFigure(figureOf(task), { locale, symbols: 'gost' }), to, output);
  }
  const machine = task.automaton();
  if (to === 'json') return emit(jsonText(machine), output);
  if (to !== 'verilog' && to !== 'vhdl') return emit(machineFile(machine, to, control.name), output);
  return emit(
    (flags.testBench ? writeMachineBench : writeMachine)(machine, { name: control.name, language: to }),
    output,
  );
}
