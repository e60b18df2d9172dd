import { inUseOrder, type Definition, type Formula } from '../../boolean/formula.ts';
import { Budget } from '../../search/budget.ts';
import { helperNames } from '../../circuit/names.ts';
import { decompositions, isHelper, type Decomposition, type System } from './decompose.ts';
import { EqualParts } from './equal-parts.ts';
import { Expressions, formulaOf, type Expression } from './expression.ts';
import { Factorings, type TakeOut } from './take-out.ts';

export type FactoringMove = (Omit<TakeOut, 'common'> & { common: Formula; name: string }) | Decomposition;

export interface FactoringStep {
  /** Absent on the first step, which is the form to start from. */
  move?: FactoringMove;
  /** In the factor algorithm: what the move was chosen from. */
  intersections?: Formula[];
  /** Each comes after those that it uses. */
  definitions: Definition[];
  /** The Quine cost in the Boolean basis with paraphase inputs. */
  cost: number;
}

interface State {
  system: System;
  cost: number;
  previous?: State;
  intersections?: Expression[];
  move?: (TakeOut & { name: string }) | Decomposition;
}

const BEAM = 5;
const STEPS = 3_000_000;

/**
 * Factoring and separating decomposition, after Dovgiy and Polyakov, of the best of several equal
 * systems of AND, OR and NOT. A beam search picks the steps, since one that gains nothing may open the next.
 */
export function factor(
  inputs: readonly string[],
  starts: readonly (readonly Definition[])[],
): FactoringStep[] {
  const expressions = new Expressions(inputs);
  const factorings = new Factorings(expressions, 0);
  const equalParts = new EqualParts(inputs, expressions);
  const budget = new Budget(STEPS);
  const seen = new Set<string>();

  function successors(previous: State): State[] {
    const { system } = previous;
    budget.spend(previous.cost ** 2 * Math.log2(previous.cost + 1));
    if (budget.exhausted) return [];
    return [
      ...takingsOut(system, factorings),
      ...decompositions(system, expressions),
      ...equalParts.of(system),
    ]
      .map((next) => ({ ...next, previous, cost: costOf(next.system) }))
      .filter(({ cost }) => cost <= previous.cost);
  }

  function isNew({ system }: State): boolean {
    const key = [...system.values()].map(({ id }) => id).join();
    return !seen.has(key) && Boolean(seen.add(key));
  }

  let beam = starts.map((definitions) => stateOf(definitions, expressions));
  let best = beam[0]!;
  while (beam.length) {
    for (const state of beam) if (state.cost < best.cost) best = state;
    const width = best.cost > 150 ? 1 : BEAM;
    beam = beam
      .flatMap(successors)
      .filter(isNew)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, width);
  }
  return stepsTo(best, inputs);
}

/** Past this cost the pairs of terms are too many to intersect again at every step. */
const MAX_INTERSECTED_COST = 400;

/**
 * The factor algorithm: takes out the longest intersection of two terms, the commonest among equals, for as
 * long as there is one. It narrows the gates even where that raises the cost.
 */
export function factorByIntersections(
  inputs: readonly string[],
  start: readonly Definition[],
): FactoringStep[] {
  const expressions = new Expressions(inputs);
  const factorings = new Factorings(expressions, -Infinity);
  let state = stateOf(start, expressions);
  while (state.cost <= MAX_INTERSECTED_COST) {
    const choices = takingsOut(state.system, factorings).sort(
      (a, b) => b.move.m - a.move.m || b.move.k - a.move.k,
    );
    const [next] = choices;
    if (!next) break;
    const intersections = [...new Set(choices.map(({ move }) => move.common))];
    state = { ...next, intersections, previous: state, cost: costOf(next.system) };
  }
  return stepsTo(state, inputs);
}

function stateOf(definitions: readonly Definition[], expressions: Expressions): State {
  const system = new Map(definitions.map(({ name, formula }) => [name, expressions.read(formula)]));
  return { system, cost: costOf(system) };
}

const takingsOut = (system: System, factorings: Factorings) =>
  [...system].flatMap(([name, body]) =>
    factorings
      .of(body)
      .map(({ move, result }) => ({ move: { ...move, name }, system: new Map(system).set(name, result) })),
  );

/** Gate inputs, and one inverter for each function of the system that is used inverted. */
function costOf(system: System): number {
  const inverted = new Set<string>();
  const visit = (expression: Expression) => {
    if (expression.op !== 'letter') expression.parts.forEach(visit);
    else if (expression.inverted && system.has(expression.name)) inverted.add(expression.name);
  };
  let cost = 0;
  for (const body of system.values()) {
    cost += body.cost;
    visit(body);
  }
  return cost + inverted.size;
}

function stepsTo(last: State, inputs: readonly string[]): FactoringStep[] {
  const helpers = [...last.system.keys()].filter(isHelper);
  const names = helperNames(helpers.length, [...inputs, ...last.system.keys()]);
  const rename = (name: string) => names[helpers.indexOf(name)] ?? name;
  const steps: FactoringStep[] = [];
  for (let state: State | undefined = last; state; state = state.previous) {
    const { move, system, cost } = state;
    const definitions = [...system].map(([name, body]) => ({
      name: rename(name),
      formula: formulaOf(body, rename),
    }));
    const shown = move?.kind === 'factor' ? { ...move, common: formulaOf(move.common, rename) } : move;
    steps.unshift({
      move: shown && { ...shown, name: rename(shown.name) },
      intersections: state.intersections?.map((common) => formulaOf(common, rename)),
      definitions: inUseOrder(definitions),
      cost,
    });
  }
  return steps;
}
