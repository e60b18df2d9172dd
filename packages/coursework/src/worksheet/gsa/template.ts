import { MODELS, type Model } from '@sintez/core/automata';
import type { FlipFlopType } from '@sintez/core/circuit';
import { refuse } from '@sintez/core/derivation';
import { legendOf, type Chart } from '@sintez/core/gsa';
import { asWritten, solveStructural, structuralSteps } from '../automaton/structural-steps.ts';
import { siblingOf } from '../automaton/structural.ts';
import { tableExample, writeTable } from '../automaton/writing.ts';
import type { Step } from '../task.ts';
import type { TemplateDefinition } from '../template.ts';
import { checkers, referencesFor } from './checkers.ts';
import { referencesOf } from './marks.ts';
import { messages } from './messages.ts';
import { prompts, titles } from './step-messages.ts';

const LIMITS = { conditions: 8, operations: 32, operators: 30 };
const WEIGHTS: Record<keyof typeof titles, number> = {
  marks: 1,
  table: 2,
  codes: 1,
  excitations: 2,
  equations: 2,
};

function stepsOf(
  chart: Chart,
  model: Model,
  flipFlop: FlipFlopType,
): Record<keyof typeof titles, Omit<Step, 'id' | 'title'>> {
  const { table } = referencesOf(chart, model)[0]!;
  const { codes, excitations, equations } = structuralSteps(table, flipFlop, model);
  return {
    marks: {
      prompt: prompts.marks({ model }),
      input: { kind: 'marks', model },
      check: { kind: 'marks', of: model },
    },
    table: {
      prompt: prompts.table({ model }),
      input: { kind: 'text', example: tableExample(table) },
      check: { kind: 'table', of: model },
    },
    codes: { ...codes, prompt: prompts.codes() },
    excitations,
    equations,
  };
}

export const gsa: TemplateDefinition<'gsa'> = {
  subject: 'gsa',
  outline: MODELS.flatMap((model) =>
    Object.entries(WEIGHTS).map(([id, weight]) => ({
      id: `${model}-${id}`,
      weight,
      title: titles[id as keyof typeof titles]({ model }),
    })),
  ),
  steps({ chart }, { flipFlop = 'd' }) {
    const counted = {
      ...legendOf(chart),
      operators: chart.vertices.filter(({ kind }) => kind === 'operator'),
    };
    const isLarge = (['conditions', 'operations', 'operators'] as const).some(
      (part) => counted[part].length > LIMITS[part],
    );
    if (isLarge || !counted.operations.length) refuse(messages.size(LIMITS));
    return Object.fromEntries(
      MODELS.flatMap((model) =>
        Object.entries(stepsOf(chart, model, flipFlop)).map(([id, step]) => [`${model}-${id}`, step]),
      ),
    );
  },
  checkers,
  solve(step, task) {
    const { table, marks } = referencesFor(step, task)[0]!;
    if (step.check.kind === 'marks')
      return { text: '', fields: Object.fromEntries(marks.map(({ vertex, name }) => [vertex, name])) };
    if (step.check.kind === 'table') return { text: writeTable(table), fields: {} };
    return {
      text: solveStructural(step, siblingOf(task, step, 'table') ? asWritten(table) : table),
      fields: {},
    };
  },
};
