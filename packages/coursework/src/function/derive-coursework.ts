import type { Circuit, Target } from '@sintez/core/circuit';
import type { Derivation, Section } from '@sintez/core/derivation';
import type { FunctionDesign } from '@sintez/core/formats';
import {
  deriveIntersections,
  deriveMultiplexers,
  deriveSynthesis,
  deriveTextbookCircuit,
  targetId,
  tellingVectors,
  textbookCircuit,
  type Analysis,
} from '@sintez/core/multi-level';
import { formSections } from './derive-function.ts';
import { scopeOf, type Mark } from './marks.ts';
import { routesOf } from './routes.ts';
import { deriveSurvey, type Survey } from './survey.ts';

export interface CourseworkOptions extends Analysis {
  /** Without one, every method is shown. */
  mark?: Mark;
  /** Puts the best circuit found beside each of the textbook's that it beats. */
  survey?: Survey;
}

const isBetter = (found: Circuit, taught: Circuit) =>
  (found.cost - taught.cost || found.delay - taught.delay) < 0;

/** The whole worked coursework of a function or a system. */
export function deriveCoursework(
  design: FunctionDesign,
  { mark, vectors, survey }: CourseworkOptions = {},
): Derivation {
  const scope = scopeOf(design, mark);
  const routes = routesOf(design);
  const analysis = { vectors: vectors?.length ? vectors : tellingVectors(design, scope.vectors) };

  function bestOf(targets: readonly Target[]): Target {
    if (targets.length === 1) return targets[0]!;
    const costs = targets.map((target) => textbookCircuit(design, routes, target).cost);
    return targets[costs.indexOf(Math.min(...costs))]!;
  }

  function circuitSection(target: Target): Section {
    const { circuit, section } = deriveTextbookCircuit(design, routes, target, analysis);
    const found = survey?.results.find((result) => targetId(result.target) === section.id)?.circuit;
    if (!found || !isBetter(found, circuit)) return section;
    const beside = deriveSynthesis(target, found, analysis).sections.map((one) => ({
      ...one,
      id: `${section.id}-${one.id}`,
    }));
    return { ...section, sections: [...(section.sections ?? []), ...beside] };
  }

  return {
    sections: [
      ...formSections(design, scope.quineMcCluskey),
      ...(scope.further ? [deriveIntersections(design.inputs, routes[0]!)] : []),
      ...scope.circuits.map(bestOf).map(circuitSection),
      ...(scope.further ? deriveMultiplexers(design, routes[0]!, analysis) : []),
      ...(survey ? deriveSurvey(design, survey).sections : []),
    ],
  };
}
