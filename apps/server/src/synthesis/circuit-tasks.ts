import { notationOf, type Specification } from '@sintez/core/boolean';
import { verified, type Circuit, type Target } from '@sintez/core/circuit';
import { plainNotation } from '@sintez/core/derivation';
import { deriveSynthesis, formulasOf, synthesize } from '@sintez/core/multi-level';
import type { JobProgress } from '../jobs/work.ts';
import type { Search } from './search.ts';

interface Problem {
  spec: Specification;
  target: Target;
}

interface Found {
  circuit: Circuit;
  proven: boolean;
}

type BuiltCircuit = Problem & { circuit: Circuit };

export function synthesizeTask(
  { spec, target, effort, seed }: Problem & Search,
  report: (progress: JobProgress<Found>) => void,
): { result: Found } {
  const { circuit, proven } = synthesize(spec, target, {
    effort,
    seed,
    onProgress: ({ fraction, best }) => report({ fraction, result: { circuit: best, proven: false } }),
  });
  return { result: { circuit, proven } };
}

export const deriveCircuitTask = ({ target, circuit, vectors }: BuiltCircuit & { vectors?: string[] }) =>
  deriveSynthesis(target, circuit, { vectors });

export const formulasTask = (circuit: Circuit) =>
  formulasOf(circuit).definitions.map(
    ({ name, formula }) => `${name} = ${plainNotation(notationOf(formula))}`,
  );

export const verifyTask = ({ spec, target, circuit }: BuiltCircuit) => verified(circuit, spec, target);
