import type { Logic, VectorTest } from '@sintez/core/diagram';
import type { TestRun } from '@sintez/core/waveforms';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { LatestWorker } from '../../live/latest-worker.ts';
import type { TestsPart, TestsRequest } from './tests.worker.ts';

const createWorker = () => new Worker(new URL('./tests.worker.ts', import.meta.url), { type: 'module' });

/** Runs the saved tests after each edit, off the page's thread. A result stays until there is a newer one. */
export function useTestRuns(logic: Logic, tests: readonly VectorTest[]) {
  const [runs, setRuns] = useState<ReadonlyMap<string, TestRun>>(new Map());
  const [crashed, setCrashed] = useState(false);
  const [worker] = useState(
    () =>
      new LatestWorker<TestsRequest, TestsPart>(
        createWorker,
        ({ id, run }) => {
          setCrashed(false);
          setRuns((earlier) => new Map(earlier).set(id, run));
        },
        () => {
          setCrashed(true);
          setRuns(new Map());
        },
      ),
  );
  const run = useEffectEvent(() => tests.length && worker.run({ logic, tests }));
  // Moving a part gives new objects with the same tests.
  const content = useMemo(() => JSON.stringify(tests), [tests]);
  useEffect(() => void run(), [logic, content]);
  useEffect(() => () => worker.stop(), [worker]);
  return { of: (id: string) => runs.get(id), crashed };
}

export type TestRuns = ReturnType<typeof useTestRuns>;
