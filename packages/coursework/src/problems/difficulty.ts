import { minimizeMachine, MODELS, type Machine } from '@sintez/core/automata';
import { coverFormula, coverLetters, lettersOf, notationOf, type Specification } from '@sintez/core/boolean';
import { signalTables, type Circuit } from '@sintez/core/circuit';
import { equation, symbol, type Message } from '@sintez/core/derivation';
import { readFunctionText } from '@sintez/core/formats';
import { markChart, type Chart } from '@sintez/core/gsa';
import { minimize } from '@sintez/core/two-level';
import { givenBy } from '../worksheet/microprogram/given.ts';
import type { Subject } from '../worksheet/task.ts';
import { messages } from './messages.ts';

/** A larger function is measured by a quick cover. */
const MOST_EXACT_INPUTS = 7;

export interface Rating {
  /** It grows with the writing that the work takes; `messages.measure` says what is counted. */
  difficulty: number;
  /** Why it is too easy to set. */
  trivial?: Message;
}

function rateFunctions({ inputs, outputs }: Specification): Rating {
  const effort = inputs.length > MOST_EXACT_INPUTS ? 0 : 1;
  const covers = outputs.map(({ table }) => minimize(table, { effort }).cubes);
  const difficulty = coverLetters(covers.flat());
  if (covers.some((cubes) => cubes.length > 1 && cubes.some((cube) => lettersOf(cube) > 1)))
    return { difficulty };
  if (outputs.length > 1) return { difficulty, trivial: messages.oneGateEach() };
  const formula = equation(symbol(outputs[0]!.name), notationOf(coverFormula(covers[0]!, inputs, 'dnf')));
  return { difficulty, trivial: messages.oneGate({ formula }) };
}

function rateCircuit(circuit: Circuit): Rating {
  const outputs = circuit.outputs.map(({ name, signal }) => ({
    name,
    table: signalTables(circuit, [signal])[0]!,
  }));
  const { difficulty, trivial } = rateFunctions({ inputs: circuit.inputs, outputs });
  return { difficulty: circuit.cost + difficulty, trivial };
}

function rateMachine(machine: Machine): Rating {
  const { states, transitions } = minimizeMachine(machine).machine;
  return {
    difficulty: machine.transitions.length + transitions.length,
    trivial: states.length <= 2 ? messages.fewStates({ states: states.length }) : undefined,
  };
}

function rateChart(chart: Chart): Rating {
  const [mealy, moore] = MODELS.map((model) => {
    const { machine, withNodes } = markChart(chart, { model });
    return (machine?.transitions ?? withNodes.paths).length;
  });
  const count = (kind: string) => chart.vertices.filter((vertex) => vertex.kind === kind).length;
  const isLinear = !count('condition') || count('operator') < 2;
  return { difficulty: mealy! + moore!, trivial: isLinear ? messages.linear() : undefined };
}

function rateProgram(source: string): Rating {
  const { program, unit, names } = givenBy(source);
  const isLinear = !program.conditions.length || names.length < 2;
  return {
    difficulty: (names.length + 1) * unit.signals.length,
    trivial: isLinear ? messages.linearProgram() : undefined,
  };
}

export function rate(subject: Subject): Rating {
  switch (subject.kind) {
    case 'function':
      return rateFunctions(readFunctionText(subject.source));
    case 'circuit':
      return rateCircuit(subject.circuit);
    case 'automaton':
      return rateMachine(subject.machine);
    case 'gsa':
      return rateChart(subject.chart);
    case 'microprogram':
      return rateProgram(subject.source);
  }
}
