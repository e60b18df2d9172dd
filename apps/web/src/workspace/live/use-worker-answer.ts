import { useEffect, useRef, useState } from 'react';
import { LatestWorker } from './latest-worker.ts';

export interface Progress {
  /** It is not yet the answer to the present task. */
  lags: boolean;
  failed?: boolean;
}

/** Does each new task off the page's thread. The answer to an earlier one stays until then. */
export function useWorkerAnswer<Task, Outcome extends object>(
  createWorker: () => Worker,
  task: Task,
): Partial<Outcome> & Progress {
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
  }, [createWorker]);
  useEffect(() => worker.current!.run((latest.current = [latest.current[0] + 1, task])), [task]);
  const outcome: Partial<Outcome> = answered.outcome ?? {};
  return { ...outcome, failed: answered.failed, lags: answered.task !== task };
}
