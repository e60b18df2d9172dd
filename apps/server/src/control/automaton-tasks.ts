import {
  compareMachines,
  deriveConversion,
  deriveEquivalence,
  deriveMinimization,
  deriveReaction,
  fitsGraph,
  machineBlocks,
  minimizeMachine,
  modelOf,
  readWord,
  runWord,
  transitionTable,
  type Machine,
  type MachineEquivalence,
  type Minimization,
  type Model,
} from '@sintez/core/automata';
import { writeAutomatonTable, writeDot, writeKiss } from '@sintez/core/automaton-files';
import { refuse, type Derivation, type Locale, type Section } from '@sintez/core/derivation';
import { writeMachine, writeMachineBench, type HdlLanguage } from '@sintez/core/hdl';
import { sketchOf } from '@sintez/core/sketch';
import { automatonOf, type ControlOptions } from '@sintez/coursework';
import { automatonSnapshot } from '@sintez/documents';
import { drawGraph, layOutSketch } from '@sintez/render';
import { pngOf } from '../documents/figure-tasks.ts';
import type { Content } from '../documents/kinds/kind.ts';
import { controlMessages } from './messages.ts';
import { namesIn, outlineOf } from './outline.ts';
import { subjectOf } from './subject.ts';

/** An automaton, with the title of the document that it comes from. */
export interface Named {
  machine: Machine;
  name: string;
}

export type Run = Named & { word: string };
export type Conversion = Named & { model: Model };
export type Minimized = Named & { result: Minimization };
export type Compared = MachineEquivalence & { letters?: string[] };

type Export = Named & {
  format: 'kiss2' | 'dot' | 'csv' | 'tsv' | HdlLanguage;
  testBench: boolean;
  locale: Locale;
};

const only = (section: Section): Derivation => ({ sections: [section] });

const unmerged = ({ content, options }: { content: Content; options?: ControlOptions }) =>
  automatonOf(subjectOf(content), { ...options, minimize: false });

function exportAutomaton({ machine, name, format, testBench, locale }: Export): string {
  if (format === 'verilog' || format === 'vhdl')
    return (testBench ? writeMachineBench : writeMachine)(machine, { name, language: format });
  if (testBench) refuse(controlMessages.benchFormat());
  if (format === 'kiss2') return writeKiss(machine);
  if (format === 'dot') return writeDot(machine, name);
  return writeAutomatonTable(machine, format === 'csv' ? ',' : '\t', locale);
}

const draw = (machine: Machine) =>
  fitsGraph(machine) ? drawGraph({ machine }) : refuse(controlMessages.tooLargeToDraw());

function ticksOf({ machine, word }: Run) {
  const names = namesIn(machine);
  return runWord(machine, readWord(machine.input, word)).map((tick) => ({
    ...names.transition({ ...tick, when: tick.vector }),
    mark: tick.to === null ? null : names.mark(tick.to),
  }));
}

function compareAutomata({ machine, other }: Named & { other: Content }): Compared {
  const result = compareMachines(machine, unmerged({ content: other }));
  return { ...result, letters: result.word?.map(namesIn(result.machines[0]).input) };
}

const tablesOf = (machine: Machine): Section => ({
  id: 'automaton',
  title: controlMessages.automaton(),
  blocks: [...machineBlocks(machine), transitionTable(machine, 'reverse')],
});

export const automatonTasks = {
  automaton: unmerged,
  automatonOutline: outlineOf,
  automatonContent: (machine: Machine) => automatonSnapshot(layOutSketch(sketchOf(machine))),
  automatonSvg: (machine: Machine) => draw(machine).svg,
  automatonPng: (machine: Machine) => pngOf(draw(machine)),
  exportAutomaton,
  runAutomaton: ticksOf,
  convertAutomaton: ({ machine, model }: Conversion) => automatonOf({ machine }, { model, minimize: false }),
  minimizeAutomaton: (machine: Machine) => minimizeMachine(machine),
  compareAutomata,
  deriveAutomaton: (machine: Machine) => only(tablesOf(machine)),
  deriveRun: ({ machine, word }: Run) => only(deriveReaction(machine, readWord(machine.input, word))),
  deriveConversion: ({ machine, model }: Conversion) =>
    only(model === modelOf(machine) ? tablesOf(machine) : deriveConversion(machine, model)),
  deriveMinimization: ({ machine, result }: Minimized) => only(deriveMinimization(machine, result)),
  deriveEquivalence: (comparison: Compared) => only(deriveEquivalence(comparison)),
};
