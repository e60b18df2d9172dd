import {
  coveredValue,
  coverFormula,
  notationOf,
  rowsWith,
  vectorOf,
  type Definition,
  type Form,
} from '@sintez/core/boolean';
import { DEFAULT_TARGET, type Target } from '@sintez/core/circuit';
import { plainNotation } from '@sintez/core/derivation';
import { formulasOf, textbookCircuit } from '@sintez/core/multi-level';
import { minimize } from '@sintez/core/two-level';
import { routesOf } from '../../function/routes.ts';
import { cellKey, type Answer, type GridInput, type Step, type Task } from '../task.ts';
import { answerCircuitOf } from './circuit-checkers.ts';
import { COVERS_ASKED } from './cover-checkers.ts';
import { Implicants } from './cubes.ts';
import { truthOf } from './premises.ts';

const written = (definitions: readonly Definition[]) =>
  definitions.map(({ name, formula }) => `${name} = ${plainNotation(notationOf(formula))}`).join('\n');

/** One right answer to a step. It is for instructors, for the full solver and for tests. */
export function solveFunctionStep(step: Step, task: Task): Answer {
  const library = new Map();
  const spec = truthOf({ task, answers: {}, library });
  const { inputs, outputs } = spec;
  const form = step.check.form as Form;
  const { table } = outputs[0]!;
  const text = (own: string): Answer => ({ text: own, fields: {} });
  const forms = (cubesOf: (table: string) => string[]) =>
    text(
      written(
        outputs.map((own) => ({ name: own.name, formula: coverFormula(cubesOf(own.table), inputs, form) })),
      ),
    );
  const formulas = (target: Target) =>
    text(written(formulasOf(textbookCircuit(spec, routesOf(spec), target)).definitions));
  const cells = (rowOf: (key: string) => number): Answer => ({
    text: '',
    fields: Object.fromEntries(
      (step.input as GridInput).rows.flatMap(({ key }) =>
        outputs.map((own) => [cellKey(key, own.name), own.table[rowOf(key)]!]),
      ),
    ),
  });
  const listed = (cubesOf: (implicants: Implicants) => string[]) =>
    text(cubesOf(new Implicants(table, form)).join(' ') || '–');

  switch (step.check.kind) {
    case 'table':
      return cells(Number);
    case 'reactions': {
      const { fields } = cells((vector) => parseInt(vector, 2));
      return {
        text: '',
        fields: Object.fromEntries(
          Object.entries(fields).map(([key, value]) => [key, value.replace('d', '0')]),
        ),
      };
    }
    case 'canonical':
      return forms((own) => rowsWith(own, coveredValue(form)).map((row) => vectorOf(row, inputs.length)));
    case 'minimal':
      return forms((own) => minimize(own, { form }).cubes);
    case 'cubes':
      return listed(({ all }) => all.filter((cube) => cube.includes('X')));
    case 'primes':
      return listed(({ primes }) => primes);
    case 'core':
      return listed((own) => [...own.core().keys()]);
    case 'covers': {
      const implicants = new Implicants(table, form);
      const covers = [minimize(table, { form }).cubes, ...implicants.covers(implicants.primes, COVERS_ASKED)];
      return text([...new Set(covers.map((cubes) => cubes.toSorted().join(' ') || '–'))].join('\n'));
    }
    case 'loops':
      return {
        text: '',
        fields: Object.fromEntries(minimize(table, { form }).cubes.map((cube) => [cube, '1'])),
      };
    case 'factored':
      return formulas(DEFAULT_TARGET);
    default: {
      const answer = formulas((step.input.kind === 'circuit' && step.input.targets[0]) || DEFAULT_TARGET);
      const { cost, delay } = answerCircuitOf(step, { answers: { [step.id]: answer }, library }).circuit;
      return { ...answer, fields: { cost: `${cost}`, delay: `${delay}` } };
    }
  }
}
