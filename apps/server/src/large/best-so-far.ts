import { unlessRefused } from '@sintez/core/derivation';
import type { JobProgress } from '../jobs/work.ts';

const PAUSE_MILLISECONDS = 500;
/** A search gets at least so many times as long as the checking of its progress took. */
const SEARCH_TO_CHECK = 5;

/** Reports a search whose best so far is slow to check: now and then, and anew only when its `figure` has changed. */
export function bestSoFar<Result>(report: (progress: JobProgress<Result>) => void) {
  let known: { figure: number; result?: Result } | undefined;
  let dueAt = 0;
  return (fraction: number, figure: number, best: () => Result): void => {
    const start = performance.now();
    if (start < dueAt) return;
    if (figure !== known?.figure) known = { figure, result: unlessRefused(best) ?? known?.result };
    // Only the latest report is stored, so each carries the result.
    report({ fraction, result: known.result });
    const end = performance.now();
    dueAt = end + Math.max(PAUSE_MILLISECONDS, SEARCH_TO_CHECK * (end - start));
  };
}
