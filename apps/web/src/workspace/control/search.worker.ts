import { InputError, type Message } from '@sintez/core/derivation';
import {
  compareControls,
  optimiseControl,
  type ControlOptions,
  type ControlSubject,
} from '@sintez/coursework';

const SEARCHES = { optimiser: optimiseControl, comparison: compareControls };

export interface SearchTask {
  kind: keyof typeof SEARCHES;
  subject: ControlSubject;
  options: ControlOptions;
  effort: number;
}

export type Found<Kind extends SearchTask['kind']> = ReturnType<(typeof SEARCHES)[Kind]>;

addEventListener('message', ({ data: { kind, subject, options, effort } }: MessageEvent<SearchTask>) => {
  let shown = 0;
  function onProgress(progress: number): void {
    if (progress >= shown + 0.01) postMessage({ progress: (shown = progress) });
  }
  try {
    postMessage({ result: SEARCHES[kind](subject, options, { effort, onProgress }) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    postMessage({ refusal: error.diagnostics[0].message satisfies Message });
  }
});
