import {
  cubeContains,
  coveredValue,
  forEachRow,
  rowsWith,
  vectorOf,
  type Form,
  type Specification,
} from '@sintez/core/boolean';
import { refuse, symbol, unlessRefused } from '@sintez/core/derivation';
import { placeAt } from '@sintez/core/formats';
import { statedNumber } from '../function/circuit-checkers.ts';
import { readCubes } from '../function/cubes.ts';
import { differenceOf } from '../function/difference.ts';
import { judgeTable } from '../function/formula-checkers.ts';
import { readDefinitions, tablesOf } from '../function/formulas.ts';
import { messages as functionMessages } from '../function/messages.ts';
import { ownTable } from '../function/premises.ts';
import { messages as common } from '../messages.ts';
import { answerTo, cellKey, fieldOf, type Attempt, type GridInput, type Step } from '../task.ts';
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
import { circuitOf, faultsOf, functionsOf, hazardsOf, isOneChange, numbersOf, wiresOf } from './facts.ts';
import { messages } from './messages.ts';

const isSet = ({ task }: Attempt, id: string) => task.steps.some((step) => step.id === id);

function ownFormulas(attempt: Attempt, { inputs, outputs }: Specification) {
  const definitions = readDefinitions(
    answerTo(attempt, 'formula').text,
    inputs,
    outputs.map(({ name }) => name),
  );
  return { definitions, tables: tablesOf(definitions, inputs) };
}

/** The functions that earlier steps state. A constant or a far-off one is no slip, and earns no later step. */
function premisesOf(attempt: Attempt, truth: Specification, steps: string[]): Premise<Specification>[] {
  const byFormulas = () => {
    const tables = unlessRefused(() => ownFormulas(attempt, truth).tables);
    return { ...truth, outputs: truth.outputs.map(({ name }) => ({ name, table: tables?.get(name) ?? '' })) };
  };
  const isNear = (table: string, at: number) =>
    /^[01]+$/.test(table) &&
    new Set(table).size > 1 &&
    2 * [...table].filter((value, row) => value !== truth.outputs[at]!.table[row]).length <= table.length;
  return steps
    .filter((step) => isSet(attempt, step))
    .map((step) => ({ step, value: step === 'table' ? ownTable(attempt, truth) : byFormulas() }))
    .filter(({ value }) => value.outputs.every(({ table }, at) => isNear(table, at)));
}

function emptyCells(step: Step, attempt: Attempt): Verdict | undefined {
  const { rows, columns } = step.input as GridInput;
  const empty = rows
    .flatMap((row) => columns.map((column) => cellKey(row.key, column.key)))
    .filter((field) => !fieldOf(answerTo(attempt, step.id), field));
  return empty.length ? unfinished(common.emptyCells({ count: empty.length }), empty[0]) : undefined;
}

const numberAt = (attempt: Attempt, step: string, row: string) =>
  statedNumber(answerTo(attempt, step), cellKey(row, 'value'));

/** A pair such as `0101 → 0111` becomes its cube, in the same place of the text. */
function readChanges(text: string, width: number): string[] {
  const pairs = new RegExp(`([01]{${width}})[ \\t]*(?:<?[-–—=]?>|[-–—→↔⇄])[ \\t]*([01]{${width}})`, 'g');
  const cubes = readCubes(
    text.replace(pairs, (whole: string, from: string, to: string, at: number) => {
      const cube = [...from].map((bit, place) => (bit === to[place] ? bit : 'X')).join('');
      if (!isOneChange(cube)) refuse(messages.notOneChange({ text: whole }), placeAt(text, at, whole.length));
      return cube.padEnd(whole.length);
    }),
    width,
  );
  const bad = cubes.find((cube) => !isOneChange(cube));
  return bad ? refuse(messages.notOneChange({ text: bad })) : cubes;
}

export const checkers: Record<string, Checker> = {
  formula(_, attempt) {
    const truth = functionsOf(attempt.task);
    const { definitions, tables } = ownFormulas(attempt, truth);
    return differenceOf(truth, tables, definitions) ?? correct();
  },

  table(step, attempt) {
    const truth = functionsOf(attempt.task);
    return judged(
      attempt,
      truth,
      () => premisesOf(attempt, truth, ['formula']),
      (spec) => judgeTable(step, attempt, spec),
    );
  },

  levels(step, attempt) {
    const bad = [...numbersOf(attempt.task, 'levels')]
      .map(([gate, level]) => ({ gate, level, given: numberAt(attempt, step.id, gate)! }))
      .find(({ level, given }) => level !== given);
    if (!bad) return correct();
    const { gate, given } = bad;
    return (
      emptyCells(step, attempt) ??
      wrong('level', messages.wrongLevel({ gate: symbol(gate), given }), { field: cellKey(gate, 'value') })
    );
  },

  figures(step, attempt) {
    const real = numbersOf(attempt.task, 'figures');
    const [cost, delay] = [...real.keys()].map((row) => numberAt(attempt, step.id, row)!) as [number, number];
    const premises = () => {
      const levels = circuitOf(attempt.task).gates.map(
        ({ id }) => unlessRefused(() => numberAt(attempt, 'levels', id)) ?? NaN,
      );
      return isSet(attempt, 'levels') ? [{ step: 'levels', value: Math.max(...levels) }] : [];
    };
    return (
      emptyCells(step, attempt) ??
      judged(attempt, real.get('delay')!, premises, (wanted) => {
        if (cost !== real.get('cost'))
          return (delay === wanted ? partial : wrong)('cost', messages.wrongCost({ given: cost }), {
            field: cellKey('cost', 'value'),
          });
        return delay === wanted
          ? correct()
          : partial('delay', messages.wrongDelay({ given: delay }), { field: cellKey('delay', 'value') });
      })
    );
  },

  reactions(step, attempt) {
    const wires = [...wiresOf(circuitOf(attempt.task))];
    const cells = (step.input as GridInput).rows.flatMap(({ key: vector }) =>
      wires.map(([name, table]) => {
        const field = cellKey(vector, name);
        const given = fieldOf(answerTo(attempt, step.id), field);
        if (!/^[01]?$/.test(given)) refuse(functionMessages.notABit({ text: given.slice(0, 20) }));
        return { vector, name, field, given, isRight: given === table[parseInt(vector, 2)] };
      }),
    );
    const bad = cells.find(({ isRight }) => !isRight);
    if (!bad) return correct();
    const { vector, name, field, given } = bad;
    return (
      emptyCells(step, attempt) ??
      wrong('reaction', functionMessages.reaction({ vector, name: symbol(name), given }), { vector, field })
    );
  },

  cover(step, attempt) {
    const [truth, value] = [functionsOf(attempt.task), coveredValue(step.check.form as Form)];
    const width = truth.inputs.length;
    const cubes = readCubes(answerTo(attempt, step.id).text, width);
    return judged(
      attempt,
      truth,
      () => premisesOf(attempt, truth, ['table', 'formula']),
      ({ outputs }) => {
        const { table } = outputs[0]!;
        for (const cube of cubes) {
          let vector: string | undefined;
          forEachRow(cube, (row) => (vector ??= table[row] === value ? undefined : vectorOf(row, width)));
          if (vector)
            return wrong(
              'not-implicant',
              functionMessages.notImplicant({ cube, vector, value: 1 - Number(value) }),
              { vector },
            );
        }
        const vector = rowsWith(table, value)
          .map((row) => vectorOf(row, width))
          .find((own) => !cubes.some((cube) => cubeContains(cube, own)));
        return vector ? wrong('uncovered', messages.uncovered({ vector, value }), { vector }) : correct();
      },
    );
  },

  hazards(step, attempt) {
    const { inputs, outputs } = functionsOf(attempt.task);
    const [given, real] = [
      readChanges(answerTo(attempt, step.id).text, inputs.length),
      hazardsOf(attempt.task),
    ];
    const extra = given.find((cube) => !real.includes(cube));
    if (extra) {
      const ends = { from: extra.replace('X', '0'), to: extra.replace('X', '1') };
      const [before, after] = Object.values(ends).map((vector) => outputs[0]!.table[parseInt(vector, 2)]);
      return wrong('false-hazard', messages[before === after ? 'steady' : 'outputChanges'](ends), {
        vector: ends.from,
      });
    }
    const missed = real.find((cube) => !given.includes(cube));
    return missed
      ? wrong('missed-hazard', messages.missedHazard({ input: symbol(inputs[missed.indexOf('X')]!) }))
      : correct();
  },

  test(step, attempt) {
    const given = readCubes(answerTo(attempt, step.id).text, circuitOf(attempt.task).inputs.length);
    const cube = given.find((own) => own.includes('X'));
    if (cube) refuse(messages.notAVector({ text: cube }));
    const { sound, classes } = faultsOf(attempt.task);
    const shown = classes.map(({ responses }) =>
      given.filter((vector) => responses[parseInt(vector, 2)] !== sound[parseInt(vector, 2)]),
    );
    const missed = classes.find((_, at) => !shown[at]!.length)?.faults[0];
    if (missed) {
      const { signal, branch, value } = missed;
      const fault = { signal: symbol(signal.replace(/^!/, '¬')), value };
      return wrong(
        'missed-fault',
        branch
          ? messages.missedBranch({ ...fault, gate: symbol(branch.gate), pin: branch.pin + 1 })
          : messages.missedStem(fault),
      );
    }
    const vector = given.find((own) => !shown.some((vectors) => vectors.length === 1 && vectors[0] === own));
    return vector ? partial('spare-vector', messages.spare({ vector }), { vector }) : correct();
  },
};
