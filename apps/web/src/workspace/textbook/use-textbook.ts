import type { Specification } from '@sintez/core/boolean';
import type { Target } from '@sintez/core/circuit';
import { useEffect, useEffectEvent } from 'react';
import { useWorkerParts } from '../live/use-worker-parts.ts';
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
  const { worker, parts, failed } = useWorkerParts<TextbookRequest, Result>(createWorker, ({ target }) =>
    targetKey(target),
  );
  const run = useEffectEvent(() => worker.run({ spec, targets, vectors }));
  const asked = JSON.stringify([targets.map(targetKey), vectors]);
  useEffect(() => run(), [spec, asked]);
  return { resultOf: (target: Target): Result | undefined => parts.get(targetKey(target)), failed };
}
