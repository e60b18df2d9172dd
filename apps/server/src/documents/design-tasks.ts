import { coverFormula, notationOf, type Form, type Specification } from '@sintez/core/boolean';
import type { Target } from '@sintez/core/circuit';
import { InputError, plainNotation, type Diagnostic } from '@sintez/core/derivation';
import { minimize } from '@sintez/core/two-level';
import { deriveCoursework, deriveFunction, deriveTarget } from '@sintez/coursework';
import { documentKinds, type DocumentSnapshot } from '@sintez/documents';
import type { CourseworkChoice } from './coursework-choice.ts';

/** Past this many inputs the outputs share a small budget, because a request is waiting. */
const EXACT_INPUTS = 8;

export interface Reading {
  /** Null when a diagnostic is an error. */
  spec: Specification | null;
  diagnostics: readonly Diagnostic[];
}

export const designOf = (snapshot: DocumentSnapshot) => documentKinds[snapshot.kind].read(snapshot);

export function readTask(snapshot: DocumentSnapshot): Reading {
  try {
    const { inputs, outputs, warnings } = designOf(snapshot);
    return {
      spec: { inputs, outputs: outputs.map(({ name, table }) => ({ name, table })) },
      diagnostics: warnings,
    };
  } catch (error) {
    if (error instanceof InputError) return { spec: null, diagnostics: error.diagnostics };
    throw error;
  }
}

export function minimalFormsTask({ spec: { inputs, outputs }, form }: { spec: Specification; form: Form }) {
  const effort = inputs.length > EXACT_INPUTS ? 0.2 / outputs.length : 1;
  return outputs.map(({ name, table }) => {
    const { cubes, letters, proven } = minimize(table, { form, effort });
    return {
      name,
      cubes,
      letters,
      proven,
      formula: plainNotation(notationOf(coverFormula(cubes, inputs, form))),
    };
  });
}

export const deriveTask = (snapshot: DocumentSnapshot) => deriveFunction(designOf(snapshot));

export const textbookTask = ({
  spec,
  target,
  vectors,
}: {
  spec: Specification;
  target: Target;
  vectors?: string[];
}) => deriveTarget(spec, target, { vectors });

export const courseworkTask = ({ snapshot, ...options }: { snapshot: DocumentSnapshot } & CourseworkChoice) =>
  deriveCoursework(designOf(snapshot), options);
