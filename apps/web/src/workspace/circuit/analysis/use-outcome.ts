import { useEffect, useState } from 'react';
import { LatestWorker } from '../../live/latest-worker.ts';
import type { Numbered, Outcome, Task } from './analysis.worker.ts';

const createWorker = () => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' });

export interface Answer extends Outcome {
  /** What it answers. After an edit it stays, for an earlier task, until there is a newer one. */
  task?: Task;
  failed?: boolean;
}

/** Does a task off the page's thread, again whenever it is a new object. Unmounting stops the work. */
export function useOutcome(task: Task): Answer {
  const [answer, setAnswer] = useState<Answer>({});
  const [runner] = useState(() => {
    let latest: Numbered<Task> | undefined;
    const worker = new LatestWorker<Numbered<Task>, Numbered<Outcome>>(
      createWorker,
      ({ number, value }) => {
        if (number === latest?.number) setAnswer({ ...value, task: latest.value });
      },
      () => setAnswer({ failed: true }),
    );
    return {
      run: (value: Task) => worker.run((latest = { number: (latest?.number ?? 0) + 1, value })),
      stop: () => worker.stop(),
    };
  });
  useEffect(() => runner.run(task), [runner, task]);
  useEffect(() => runner.stop, [runner]);
  return answer;
}
