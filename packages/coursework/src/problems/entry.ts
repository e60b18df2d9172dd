import type { Machine } from '@sintez/core/automata';
import type { Circuit } from '@sintez/core/circuit';
import type { Chart } from '@sintez/core/gsa';
import type { Task as VariantTask } from '../variants/variant.ts';
import type { Problem } from '../worksheet/task.ts';
import type { Rating } from './difficulty.ts';
import { messages } from './messages.ts';

/** A problem that has no place in a source yet. */
export type Draft = Pick<Problem, 'statement' | 'subject'>;

export interface Entry extends Rating {
  number: number;
  problem: Problem;
  fingerprint: string;
}

export const numbered = (draft: Draft, source: 'table' | 'generated', number: number): Problem => ({
  origin: `${source}/${number}`,
  title: messages.title({ number }),
  ...draft,
});

export const functionDraft = ({ statement, lines }: Pick<VariantTask, 'statement' | 'lines'>): Draft => ({
  statement,
  subject: { kind: 'function', source: lines.join('\n') },
});

/** A unit's row says too little by itself, so what it is taken to mean is part of the task. */
export const unitDraft = ({ statement, reading, notes, lines }: VariantTask): Draft =>
  functionDraft({ statement: [...statement, ...reading, ...notes], lines });

export const circuitDraft = (circuit: Circuit): Draft => ({
  statement: [messages.circuit({ inputs: circuit.inputs.length, gates: circuit.gates.length })],
  subject: { kind: 'circuit', circuit },
});

export const machineDraft = (machine: Machine): Draft => ({
  statement: [messages.automaton()],
  subject: { kind: 'automaton', machine },
});

export function chartDraft(chart: Chart): Draft {
  const count = (kind: string) => chart.vertices.filter((vertex) => vertex.kind === kind).length;
  return {
    statement: [messages.gsa({ operators: count('operator'), conditions: count('condition') })],
    subject: { kind: 'gsa', chart },
  };
}

export const microprogramDraft = (source: string): Draft => ({
  statement: [messages.microprogram()],
  subject: { kind: 'microprogram', source },
});
