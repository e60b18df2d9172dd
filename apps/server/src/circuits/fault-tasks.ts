import { generateTest } from '@sintez/core/analysis';
import type { Circuit } from '@sintez/core/circuit';
import type { JobProgress } from '../jobs/work.ts';

export const faultTestTask = async (
  { spec, seed }: { spec: Circuit; seed: number },
  onProgress: (progress: JobProgress) => void,
) => ({ result: await generateTest(spec, { seed, onProgress }) });
