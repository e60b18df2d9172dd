import type { Specification } from '@sintez/core/boolean';
import type { Target } from '@sintez/core/circuit';
import { useEffect, useEffectEvent, useState } from 'react';
import { LatestWorker } from '../live/latest-worker.ts';
import { targetKey } from '../synthesis/settings.ts';
import type { TextbookPart, TextbookRequest } from './textbook.worker.ts';

type Result = TextbookPart & { spec: Specification };

const createWorker = () => new Worker(new URL('./textbook.worker.ts', import.meta.url), { type: 'module' });

/** The textbook's circuits, built off the page's thread. After an edit each stays until there is a newer one. */
export function useTextbook(
  spec: Specification,
  targets: readonly Target[],
  vectors: readonly string[] = [],
) {
  const [results, setResults] = useState<Record<string, Result>>({});
  const [failed, setFailed] = useState(false);
  const [worker] = useState(
    () =>
      new LatestWorker<TextbookRequest, Result>(
        createWorker,
        (result) => {
          setFailed(false);
          setResults((earlier) => ({ ...earlier, [targetKey(result.target)]: result }));
        },
        () => {
          setFailed(true);
          setResults({});
        },
      ),
  );
  const run = useEffectEvent(() => worker.run({ spec, targets, vectors }));
  const asked = JSON.stringify([targets.map(targetKey), vectors]);
  useEffect(() => run(), [spec, asked]);
  useEffect(() => () => worker.stop(), [worker]);
  return { resultOf: (target: Target): Result | undefined => results[targetKey(target)], failed };
}
