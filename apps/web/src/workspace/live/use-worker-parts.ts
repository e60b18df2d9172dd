import { useEffect, useState } from 'react';
import { LatestWorker } from './latest-worker.ts';

/** The parts that a worker answers with, by key. Each stays until there is a newer one. */
export function useWorkerParts<Input, Part>(createWorker: () => Worker, keyOf: (part: Part) => string) {
  const [parts, setParts] = useState<ReadonlyMap<string, Part>>(new Map());
  const [failed, setFailed] = useState(false);
  const [worker] = useState(
    () =>
      new LatestWorker<Input, Part>(
        createWorker,
        (part) => {
          setFailed(false);
          setParts((earlier) => new Map(earlier).set(keyOf(part), part));
        },
        () => {
          setFailed(true);
          setParts(new Map());
        },
      ),
  );
  useEffect(() => () => worker.stop(), [worker]);
  return { worker, parts, failed };
}
