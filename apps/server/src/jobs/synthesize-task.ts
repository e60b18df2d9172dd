import type { Specification } from '@sintez/core/boolean';
import type { Circuit, Target } from '@sintez/core/circuit';
import { synthesize } from '@sintez/core/multi-level';

export interface SynthesisInput {
  spec: Specification;
  target: Target;
  effort: number;
}

export interface SynthesisProgress {
  fraction: number;
  best: Circuit;
}

export function synthesizeTask(
  { spec, target, effort }: SynthesisInput,
  report: (progress: SynthesisProgress) => void,
) {
  const { circuit, proven } = synthesize(spec, target, { effort, onProgress: report });
  return { circuit, proven };
}
