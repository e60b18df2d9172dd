import { useEffect, useRef, useState } from 'react';
import { LatestWorker } from '../live/latest-worker.ts';
import type { Outcome, Task } from './tasks.ts';

const createWorker = () => new Worker(new URL('./control.worker.ts', import.meta.url), { type: 'module' });

export interface Answer extends Outcome {
  /** It is not yet the answer to the present task. */
  lags: boolean;
  failed?: boolean;
}

/** Does each new task off the page's thread. The answer to an earlier one stays until then. */
export function useAnswer(task: Task): Answer {
  const [answered, setAnswered] = useState<{ task?: Task; outcome?: Outcome; failed?: boolean }>({});
  const latest = useRef<[number, Task]>([0, task]);
  const worker = useRef<LatestWorker<[number, Task], [number, Outcome]>>(undefined);
  useEffect(() => {
    const own = (worker.current = new LatestWorker<[number, Task], [number, Outcome]>(
      createWorker,
      ([number, outcome]) =>
        number === latest.current[0] && setAnswered({ task: latest.current[1], outcome }),
      () => setAnswered({ task: latest.current[1], failed: true }),
    ));
    return () => own.stop();
  }, []);
  useEffect(() => worker.current!.run((latest.current = [latest.current[0] + 1, task])), [task]);
  return { ...answered.outcome, failed: answered.failed, lags: answered.task !== task };
}
