import { orRefusal } from '@sintez/core/derivation';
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
  postMessage(orRefusal(() => ({ result: SEARCHES[kind](subject, options, { effort, onProgress }) })));
});
