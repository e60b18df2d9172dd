import { compareMachines, deriveEquivalence, modelOf, type Machine } from '@sintez/core/automata';
import {
  orRefusal,
  unlessRefused,
  type Derivation,
  type Message,
  type Section,
} from '@sintez/core/derivation';
import { deriveChartEquivalence } from '@sintez/core/gsa';
import type { Optimised } from '@sintez/core/structure';
import {
  automatonOf,
  deriveAbstract,
  deriveControl,
  designControl,
  type ComparedControl,
  type ControlDesign,
  type ControlOptions,
  type ControlSubject,
} from '@sintez/coursework';

export type Task = { subject: ControlSubject; options: ControlOptions } & (
  | { kind: 'abstract' }
  /** With the optimiser's circuit for these options, and a comparison that may hold a cheaper one. */
  | { kind: 'circuit'; optimised?: Optimised; rows?: ComparedControl[] }
  | { kind: 'whole' }
  | { kind: 'equivalence'; other: ControlSubject }
);

export interface DesignSummary extends Pick<ControlDesign, 'method' | 'encoding'> {
  /** As the field for given codes takes them. */
  codes: string;
  textbook: Optimised;
  best?: Optimised;
}

export interface Outcome {
  derivation?: Derivation;
  /** After marking, conversion and minimisation. */
  machine?: Machine;
  design?: DesignSummary;
  refusal?: Message;
}

function summaryOf({ subject, options, optimised, rows }: Task & { kind: 'circuit' }): DesignSummary {
  const { method, encoding, codes, structure } = designControl(subject, options);
  const { circuit, cost, plan } = structure.result;
  const compared = rows?.find(
    (row) => row.model === modelOf(plan.table) && row.flipFlop === plan.flipFlop && row.encoding === encoding,
  )?.best;
  return {
    method,
    encoding,
    codes: plan.table.states.map(({ name }, at) => `${name} = ${codes[at]}`).join('\n'),
    textbook: { circuit, cost },
    best: compared && (!optimised || compared.cost.total < optimised.cost.total) ? compared : optimised,
  };
}

/** The working from the encoding on. It is given for an impossible choice too, since it shows the reason. */
function circuitOutcome(task: Task & { kind: 'circuit' }): Outcome {
  const { design, refusal }: Outcome = orRefusal(() => ({ design: summaryOf(task) }));
  const { sections } = deriveControl(task.subject, task.options, design?.best);
  const start = sections.findIndex(({ id }) => id === 'encoding' || id === 'no-circuit');
  const shown = sections.slice(Math.max(0, start)).filter(({ id }) => id !== 'no-circuit');
  // The reason is told once: beside its graph if the working has it, and otherwise above the working.
  const reason = JSON.stringify(refusal);
  const isTold = shown.some(({ blocks }) =>
    blocks.some((block) => block.kind === 'message' && JSON.stringify(block.message) === reason),
  );
  return {
    design,
    refusal: isTold ? undefined : refusal,
    derivation: shown.length ? { sections: shown } : undefined,
  };
}

/** An automaton is taken as drawn, and a GSA beside it is marked for the same model. */
function equivalence(first: ControlSubject, second: ControlSubject, options: ControlOptions): Section {
  if ('chart' in first && 'chart' in second) return deriveChartEquivalence(first.chart, second.chart);
  const isMoore = [first, second].some((own) => 'machine' in own && modelOf(own.machine) === 'moore');
  const machineOf = (own: ControlSubject) =>
    'machine' in own
      ? own.machine
      : automatonOf(own, { model: isMoore ? 'moore' : 'mealy', waiting: options.waiting });
  return deriveEquivalence(compareMachines(machineOf(first), machineOf(second)));
}

export function perform(task: Task): Outcome {
  const { subject, options } = task;
  return orRefusal(() => {
    if (task.kind === 'circuit') return circuitOutcome(task);
    if (task.kind === 'whole') return { derivation: deriveControl(subject, options) };
    if (task.kind === 'equivalence')
      return { derivation: { sections: [equivalence(subject, task.other, options)] } };
    const machine = unlessRefused(() => automatonOf(subject, options));
    return { machine, derivation: deriveAbstract(subject, options) };
  });
}
