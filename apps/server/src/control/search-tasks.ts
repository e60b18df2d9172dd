import { unlessRefused } from '@sintez/core/derivation';
import { optimiseStructure, type Optimised } from '@sintez/core/structure';
import {
  compareControls,
  deriveControl,
  deriveControlComparison,
  designControl,
  type ControlOptions,
  type ControlSubject,
} from '@sintez/coursework';
import type { Content } from '../documents/kinds/kind.ts';
import type { JobProgress } from '../jobs/work.ts';
import type { Search } from '../synthesis/search.ts';
import { subjectOf } from './subject.ts';

interface Problem {
  spec: ControlSubject;
  options: ControlOptions;
}

export const controlJobTasks = {
  ControlOptimization(
    { spec, options, effort, seed }: Problem & Search,
    report: (progress: JobProgress<Optimised>) => void,
  ) {
    const { structure } = designControl(spec, options);
    const result = { circuit: structure.result.circuit, cost: structure.result.cost };
    const onProgress = (fraction: number) => report({ fraction, result });
    onProgress(0);
    return { result: effort ? optimiseStructure(structure, { effort, seed, onProgress }) : result };
  },

  ControlComparison: (
    { spec, options, effort, seed }: Problem & Search,
    report: (progress: JobProgress) => void,
  ) => ({
    result: compareControls(spec, options, { effort, seed, onProgress: (fraction) => report({ fraction }) }),
  }),
};

export const controlSearchTasks = {
  subject: subjectOf,
  soundSubject: (content: Content) => unlessRefused(() => subjectOf(content)),
  checkControl: ({ spec, options }: Problem) => void designControl(spec, options),
  deriveOptimisedControl: ({ spec, options, best }: Problem & { best: Optimised }) =>
    deriveControl(spec, options, best),
  deriveControlComparison,
};
