import { notationOf, type Specification } from '@sintez/core/boolean';
import { verified, type Circuit, type Target } from '@sintez/core/circuit';
import { plainNotation } from '@sintez/core/derivation';
import { readPla } from '@sintez/core/formats';
import { deriveSynthesis, formulasOf, synthesize } from '@sintez/core/multi-level';
import { synthesizeLarge } from '@sintez/core/network';
import type { JobProgress } from '../jobs/work.ts';
import { bestSoFar } from '../large/best-so-far.ts';
import type { CompactSpec } from '../large/large-tasks.ts';
import type { Search } from './search.ts';

interface Found {
  circuit: Circuit;
  proven: boolean;
}

interface BuiltCircuit {
  target: Target;
  circuit: Circuit;
}

export async function synthesizeTask(
  { spec, target, effort, seed }: { spec: Specification | CompactSpec; target: Target } & Search,
  report: (progress: JobProgress<Found>) => void,
): Promise<{ result: Found }> {
  if ('outputs' in spec) {
    const { circuit, proven } = synthesize(spec, target, {
      effort,
      seed,
      onProgress: ({ fraction, best }) => report({ fraction, result: { circuit: best, proven: false } }),
    });
    return { result: { circuit, proven } };
  }
  const tell = bestSoFar(report);
  const { circuit } = await synthesizeLarge('pla' in spec ? { pla: readPla(spec.pla) } : spec, target, {
    effort,
    seed,
    onProgress: ({ fraction, cost, best }) =>
      tell(fraction, cost, () => ({ circuit: best().circuit, proven: false })),
  });
  return { result: { circuit, proven: false } };
}

export const deriveCircuitTask = ({ target, circuit, vectors }: BuiltCircuit & { vectors?: string[] }) =>
  deriveSynthesis(target, circuit, { vectors });

export const formulasTask = (circuit: Circuit) =>
  formulasOf(circuit).definitions.map(
    ({ name, formula }) => `${name} = ${plainNotation(notationOf(formula))}`,
  );

export const verifyTask = ({ spec, target, circuit }: BuiltCircuit & { spec: Specification }) =>
  verified(circuit, spec, target);
