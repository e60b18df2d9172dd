import type { Logic, VectorTest } from '@sintez/core/diagram';
import { useEffect, useEffectEvent, useMemo } from 'react';
import { useWorkerParts } from '../../live/use-worker-parts.ts';
import type { TestsPart, TestsRequest } from './tests.worker.ts';

const createWorker = () => new Worker(new URL('./tests.worker.ts', import.meta.url), { type: 'module' });

/** Runs the saved tests after each edit, off the page's thread. A result stays until there is a newer one. */
export function useTestRuns(logic: Logic, tests: readonly VectorTest[]) {
  const { worker, parts, failed } = useWorkerParts<TestsRequest, TestsPart>(createWorker, ({ id }) => id);
  const run = useEffectEvent(() => tests.length && worker.run({ logic, tests }));
  // Moving a part gives new objects with the same tests.
  const content = useMemo(() => JSON.stringify(tests), [tests]);
  useEffect(() => void run(), [logic, content]);
  return { of: (id: string) => parts.get(id)?.run, crashed: failed };
}

export type TestRuns = ReturnType<typeof useTestRuns>;
