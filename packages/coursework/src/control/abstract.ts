import {
  deriveConversion,
  deriveMinimization,
  machineBlocks,
  minimizeMachine,
  modelOf,
  toMealy,
  toMoore,
  type Machine,
  type PathTable,
} from '@sintez/core/automata';
import { refuse, type Derivation, type Section } from '@sintez/core/derivation';
import { deriveChart, deriveMarking, markChart } from '@sintez/core/gsa';
import { messages } from './messages.ts';
import type { ControlOptions, ControlSubject } from './options.ts';

/** The automaton that a circuit is built for. A GSA with too many paths has it only with nodes. */
export type Automaton =
  { machine: Machine; withNodes?: PathTable } | { machine?: undefined; withNodes: PathTable };

type AbstractSynthesis = Automaton & { sections(): Section[] };

function unminimised(subject: ControlSubject, { model, waiting, remedy }: ControlOptions): AbstractSynthesis {
  if ('chart' in subject) {
    const marking = { model: model ?? 'mealy', waiting, remedy };
    const { machine, withNodes } = markChart(subject.chart, marking);
    const sections = () => [...deriveChart(subject.chart), ...deriveMarking(subject.chart, marking)];
    return machine ? { machine, withNodes, sections } : { withNodes, sections };
  }
  const given = subject.machine;
  const task = () => ({ id: 'automaton', title: messages.automaton(), blocks: machineBlocks(given) });
  if (!model || model === modelOf(given)) return { machine: given, sections: () => [task()] };
  const machine = model === 'mealy' ? toMealy(given) : toMoore(given).machine;
  return { machine, sections: () => [task(), deriveConversion(given, model)] };
}

/** Marking or conversion, and then minimisation. */
export function synthesizeAbstract(subject: ControlSubject, options: ControlOptions): AbstractSynthesis {
  const start = unminimised(subject, options);
  const { machine } = start;
  if (!machine || !(options.minimize ?? ('machine' in subject && !options.codes))) return start;
  const minimal = minimizeMachine(machine);
  const sections = () => [...start.sections(), deriveMinimization(machine, minimal)];
  // Nodes belong to the marked states, so they go once any are merged.
  return minimal.machine.states.length < machine.states.length
    ? { machine: minimal.machine, sections }
    : { ...start, sections };
}

export const automatonOf = (subject: ControlSubject, options: ControlOptions = {}): Machine =>
  synthesizeAbstract(subject, options).machine ?? refuse(messages.manyPaths());

export const deriveAbstract = (subject: ControlSubject, options: ControlOptions = {}): Derivation => ({
  sections: synthesizeAbstract(subject, options).sections(),
});
