import type { Specification } from '@sintez/core/boolean';
import {
  checkTarget,
  DEFAULT_TARGET,
  signalTables,
  targetName,
  type Circuit,
  type Target,
} from '@sintez/core/circuit';
import { refuse, symbol, unlessRefused } from '@sintez/core/derivation';
import { partName } from '@sintez/core/diagram';
import { textbookCircuit, textbookRoutes } from '@sintez/core/multi-level';
import { minimize } from '@sintez/core/two-level';
import { messages as common } from '../messages.ts';
import { answerTo, cellKey, fieldOf, type Answer, type Attempt, type GridInput, type Step } from '../task.ts';
import {
  correct,
  judged,
  partial,
  unfinished,
  wrong,
  type Checker,
  type Premise,
  type Verdict,
} from '../verdict.ts';
import { circuitOfAnswer, type AnswerCircuit } from './answer-circuit.ts';
import { differenceOf } from './difference.ts';
import { messages } from './messages.ts';
import { premisesFor, truthOf } from './premises.ts';

const portsOf = ({ inputs, outputs }: Specification) => ({
  inputs,
  outputs: outputs.map(({ name }) => name),
});

function tablesOf({ circuit, signals }: AnswerCircuit) {
  const tables = signalTables(circuit, [...signals.values()]);
  return new Map([...signals.keys()].map((name, at) => [name, tables[at]!]));
}

function violationOf(circuit: Circuit, target: Target): Verdict | undefined {
  const [violation] = checkTarget(circuit, target);
  if (!violation) return undefined;
  const { rule, signal } = violation;
  const gate = circuit.gates.find(({ id }) => id === signal);
  const values = {
    target: targetName(target),
    gate: gate ? partName({ kind: 'gate', type: gate.type, inputs: 2, width: 1 }) : signal.slice(1),
    inputs: gate?.inputs.length ?? 0,
  };
  return wrong(rule, messages[rule](values));
}

/** A whole number, which may have τ after it. */
export function statedNumber(answer: Answer, field: string): number | undefined {
  const typed = fieldOf(answer, field);
  if (!typed) return undefined;
  return Number(
    /^(\d{1,6})\s*[τtт]?$/i.exec(typed)?.[1] ?? refuse(messages.notANumber({ text: typed.slice(0, 20) })),
  );
}

function misstatement(answer: Answer, circuit: Circuit): Verdict | undefined {
  const typed = { cost: statedNumber(answer, 'cost'), delay: statedNumber(answer, 'delay') };
  for (const field of ['cost', 'delay'] as const) {
    const stated = typed[field];
    if (stated === undefined) return partial(field, messages.unstated({ field }), { field });
    if (stated !== circuit[field])
      return partial(field, messages.misstated({ field, stated, real: circuit[field] }), { field });
  }
  return undefined;
}

/** The answer in the first of the step's targets that it keeps to, or else in the one that it is nearest. */
export function answerCircuitOf(step: Step, { answers, library }: Pick<Attempt, 'answers' | 'library'>) {
  if (step.input.kind !== 'circuit') throw new Error('the step does not ask for a circuit');
  const { targets, ...ports } = step.input;
  const answer = answerTo({ answers }, step.id);
  const readings = (targets.length ? targets : [DEFAULT_TARGET]).map((target, place) => {
    const own = circuitOfAnswer(answer, ports, target, library);
    return { ...own, place, target: targets[place], faults: checkTarget(own.circuit, target).length };
  });
  return readings.reduce((best, own) => (own.faults < best.faults ? own : best));
}

/** The cost of a normal form: its letters, and an input for each term of several letters. */
function twoLevelCost({ outputs }: Specification): number {
  const costOf = (table: string, form: 'dnf' | 'cnf') => {
    const { cubes, letters } = minimize(table, { form });
    return (
      letters + (cubes.length > 1 ? cubes.filter((cube) => cube.replaceAll('X', '').length > 1).length : 0)
    );
  };
  return outputs.reduce((sum, { table }) => sum + Math.min(costOf(table, 'dnf'), costOf(table, 'cnf')), 0);
}

export const circuitCheckers: Record<string, Checker> = {
  circuit(step, attempt) {
    const [truth, answer] = [truthOf(attempt), answerTo(attempt, step.id)];
    if (!answer.text.trim() && !fieldOf(answer, 'document')) return unfinished(messages.noCircuit());
    const own = answerCircuitOf(step, attempt);
    const { circuit, definitions, target, place } = own;
    // All is read before anything is judged, or “unreadable” would tell a right circuit from a wrong one.
    const misstated = misstatement(answer, circuit);
    const tables = tablesOf(own);
    const figures = { cost: circuit.cost, delay: circuit.delay, target: place };
    return judged(
      attempt,
      truth,
      () => premisesFor(step, attempt, truth),
      (spec) =>
        differenceOf(spec, tables, definitions) ??
        (target && violationOf(circuit, target)) ?? {
          ...(misstated ?? correct()),
          figures,
        },
    );
  },

  factored(step, attempt) {
    const truth = truthOf(attempt);
    const own = circuitOfAnswer(
      { ...answerTo(attempt, step.id), fields: {} },
      portsOf(truth),
      DEFAULT_TARGET,
      attempt.library,
    );
    const { cost } = own.circuit;
    const tables = tablesOf(own);
    // Some functions gain nothing by the textbook's factoring.
    const isCheaper = (spec: Specification) =>
      cost < twoLevelCost(spec) ||
      cost <= textbookCircuit(spec, textbookRoutes(spec, 0.01), DEFAULT_TARGET).cost;
    return judged(
      attempt,
      truth,
      () => premisesFor(step, attempt, truth),
      (spec) =>
        differenceOf(spec, tables, own.definitions) ??
        (isCheaper(spec) ? correct() : partial('not-minimal', messages.noCheaper({ cost }))),
    );
  },

  reactions(step, attempt) {
    const { rows, columns, helpersOf } = step.input as GridInput;
    const [truth, answer] = [truthOf(attempt), answerTo(attempt, step.id)];
    const source = attempt.task.steps.find(({ id }) => id === helpersOf);
    const wires = source && unlessRefused(() => tablesOf(answerCircuitOf(source, attempt)));
    const cells = (names: string[]) =>
      rows.flatMap(({ key: vector }) =>
        names.map((name) => ({ vector, name, field: cellKey(vector, name) })),
      );
    const strange = cells([...columns.map(({ key }) => key), ...(wires?.keys() ?? [])])
      .map(({ field }) => fieldOf(answer, field))
      .find((typed) => !/^[01]?$/.test(typed));
    if (strange) refuse(messages.notABit({ text: strange.slice(0, 20) }));
    const empty = cells(columns.map(({ key }) => key)).filter(({ field }) => !fieldOf(answer, field));
    if (empty.length) return unfinished(common.emptyCells({ count: empty.length }), empty[0]!.field);

    type Tables = Map<string, string>;
    const withTruth = ({ outputs }: Specification): Tables =>
      new Map([...(wires ?? []), ...outputs.map(({ name, table }) => [name, table] as const)]);
    const premises = (): Premise<Tables>[] => [
      ...(wires ? [{ step: source.id, value: new Map([...withTruth(truth), ...wires]) }] : []),
      ...premisesFor(step, attempt, truth, ['table']).map((own) => ({ ...own, value: withTruth(own.value) })),
    ];
    return judged(attempt, withTruth(truth), premises, (tables) => {
      for (const { vector, name, field } of cells([...tables.keys()])) {
        const [typed, real] = [fieldOf(answer, field), tables.get(name)![parseInt(vector, 2)]];
        if (typed && real !== 'd' && typed !== real)
          return wrong('reaction', messages.reaction({ vector, name: symbol(name), given: typed }), {
            vector,
            field,
          });
      }
      return correct();
    });
  },
};
