import { coverFormula, FORMS, type Form } from '../boolean/cube.ts';
import type { Definition } from '../boolean/formula.ts';
import type { Specification } from '../boolean/specification.ts';
import { verified } from '../circuit/check.ts';
import type { Circuit } from '../circuit/circuit.ts';
import type { Target } from '../circuit/target.ts';
import { analyseCover, type CoverAnalysis } from '../two-level/cover-analysis.ts';
import { factor, type FactoringStep } from './factoring/factor.ts';
import { GraphBuilder } from './graph/builder.ts';
import type { Graph } from './graph/graph.ts';
import { netlistOf, type Pins } from './graph/netlist.ts';

const MAX_COVERS_TRIED = 4;

/** One normal form of a system, from its minimal covers to its bracket form. */
export interface Route {
  form: Form;
  /** By output. */
  covers: CoverAnalysis[];
  steps: FactoringStep[];
}

/** Minimisation, factoring and decomposition: from the DNF, and from the CNF. `effort` is that of each minimisation. */
export function textbookRoutes({ inputs, outputs }: Specification, effort = 1): Route[] {
  return FORMS.map((form) => {
    const covers = outputs.map(({ table }) => analyseCover(table, form, effort));
    const choices = Math.min(
      MAX_COVERS_TRIED,
      Math.max(...covers.map(({ minimalCovers }) => minimalCovers.length)),
    );
    const starts = Array.from({ length: choices }, (_, choice) =>
      covers.map(({ minimalCovers }, output) => ({
        name: outputs[output]!.name,
        formula: coverFormula(minimalCovers[choice % minimalCovers.length]!, inputs, form),
      })),
    );
    return { form, covers, steps: factor(inputs, starts) };
  });
}

export function graphOfDefinitions(
  definitions: readonly Definition[],
  { inputs, outputs }: Pins,
  target: Target,
): Graph {
  const builder = new GraphBuilder(inputs.length, target);
  const signals = builder.define(inputs, definitions);
  return builder.finish(outputs.map(({ name }) => signals.get(name)!));
}

/** The verified circuit with one gate for each operation of the formulas, turned into the target's gates. */
export function circuitOfDefinitions(
  definitions: readonly Definition[],
  specification: Specification,
  target: Target,
): Circuit {
  const graph = graphOfDefinitions(definitions, specification, target);
  return verified(netlistOf(graph, specification, target), specification, target);
}
