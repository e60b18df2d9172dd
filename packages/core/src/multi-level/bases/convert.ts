import type { Definition } from '../../boolean/formula.ts';
import type { Specification } from '../../boolean/specification.ts';
import { measured, type Circuit } from '../../circuit/circuit.ts';
import type { Target } from '../../circuit/target.ts';
import { factorByIntersections } from '../factoring/factor.ts';
import { netlistOf } from '../graph/netlist.ts';
import { graphOfDefinitions, type Route } from '../textbook.ts';
import { withDuplicates } from './duplicate.ts';
import { bracketed, deMorgan, eachFormula, withStrokes } from './rewrite.ts';
import { toZhegalkin, zhegalkinPolynomial } from './zhegalkin.ts';

/** Converting to XOR looks at truth tables, which is slow past this size; bars then become ⊕ 1 as they stand. */
const MAX_PARITY_INPUTS = 10;

interface Stage {
  rule: 'brackets' | 'de-morgan' | 'strokes' | 'zhegalkin';
  definitions: Definition[];
}

/** One of the forms that compete for a target, and what becomes of it. */
export interface Conversion {
  route: Route;
  origin: 'minimal' | 'factored' | 'decomposed' | 'intersected' | 'polynomial';
  source: Definition[];
  stages: Stage[];
  /** As the formulas give it, whatever its fan-out. */
  plain: Circuit;
  /** The two ways to keep a limit on fan-out, where `plain` breaks it. */
  relief?: { buffered: Circuit; duplicated?: Circuit };
  circuit: Circuit;
}

/** Negative when the first circuit suits the target's goal better. */
const preference =
  ({ goal }: Target) =>
  (a: Circuit, b: Circuit): number =>
    goal === 'delay' ? a.delay - b.delay || a.cost - b.cost : a.cost - b.cost || a.delay - b.delay;

function stagesOf(
  source: Definition[],
  inputs: readonly string[],
  { basis, fanIn, singlePhase }: Target,
): Stage[] {
  const stages: Stage[] = [];
  function apply(rule: Stage['rule'], rewrite: (definitions: Definition[]) => Definition[]): void {
    const before = stages.at(-1)?.definitions ?? source;
    const definitions = rewrite(before);
    if (JSON.stringify(definitions) !== JSON.stringify(before)) stages.push({ rule, definitions });
  }
  const byParity = basis === 'zhegalkin' && inputs.length <= MAX_PARITY_INPUTS;
  if (byParity) apply('zhegalkin', (definitions) => toZhegalkin(definitions, inputs, singlePhase));
  if (fanIn) apply('brackets', (definitions) => bracketed(definitions, fanIn));
  if (basis === 'boolean' || byParity) return stages;
  const kept = basis === 'nor' || basis === 'or-not' ? 'or' : 'and';
  apply('de-morgan', (definitions) => eachFormula(definitions, (formula) => deMorgan(formula, kept)));
  if (basis === 'nand' || basis === 'nor')
    apply('strokes', (definitions) => eachFormula(definitions, withStrokes));
  return stages;
}

function formsOf(
  route: Route,
  inputs: readonly string[],
  { basis, fanIn }: Target,
): Pick<Conversion, 'origin' | 'source'>[] {
  const { steps } = route;
  const [minimal, last] = [steps[0]!.definitions, steps.at(-1)!.definitions];
  const narrowed = fanIn
    ? [minimal, last].map((start) => factorByIntersections(inputs, start).at(-1)!.definitions)
    : [];
  const hasPolynomial = basis === 'zhegalkin' && inputs.length <= MAX_PARITY_INPUTS;
  return [
    ...steps.map(({ move, definitions }) => ({
      origin: !move
        ? ('minimal' as const)
        : definitions.length > minimal.length
          ? ('decomposed' as const)
          : ('factored' as const),
      source: definitions,
    })),
    ...narrowed.map((source) => ({ origin: 'intersected' as const, source })),
    ...(hasPolynomial
      ? [
          {
            origin: 'polynomial' as const,
            source: eachFormula(minimal, (formula) => zhegalkinPolynomial(formula, inputs)),
          },
        ]
      : []),
  ];
}

/**
 * The best form of each origin, converted to the target by formula; the best of all comes first. The form
 * that is cheapest in the Boolean basis often is not in another, so every step of the factoring competes.
 */
export function conversions(
  specification: Specification,
  routes: readonly Route[],
  target: Target,
): Conversion[] {
  const { inputs } = specification;
  const better = preference(target);
  const all = routes.flatMap((route) =>
    formsOf(route, inputs, target).map(({ origin, source }): Conversion => {
      const stages = stagesOf(source, inputs, target);
      const graph = graphOfDefinitions(stages.at(-1)?.definitions ?? source, specification, target);
      const plain = measured(netlistOf(graph, specification, { ...target, fanOut: undefined }));
      const buffered = target.fanOut ? measured(netlistOf(graph, specification, target)) : plain;
      if (buffered.cost === plain.cost) return { route, origin, source, stages, plain, circuit: plain };
      const copies = withDuplicates(plain, target.fanOut!);
      const duplicated = copies && measured(copies);
      const circuit = duplicated && better(duplicated, buffered) < 0 ? duplicated : buffered;
      return { route, origin, source, stages, plain, relief: { buffered, duplicated }, circuit };
    }),
  );
  all.sort((a, b) => better(a.circuit, b.circuit));
  return all.filter(
    (one) => one === all.find(({ route, origin }) => route === one.route && origin === one.origin),
  );
}
