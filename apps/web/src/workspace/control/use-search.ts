import type { Message } from '@sintez/core/derivation';
import { useEffect, useState } from 'react';
import type { Found, SearchTask } from './search.worker.ts';

interface Standing<Result> {
  /** Present while it runs. */
  progress?: number;
  result?: Result;
  refusal?: Message;
  failed?: boolean;
}

export interface Search<Result> extends Standing<Result> {
  /** Absent while there is nothing to search for. */
  start?(): void;
  stop(): void;
}

/** A long search off the page's thread. A change of `key` ends it, and hides its result. */
export function useSearch<Kind extends SearchTask['kind']>(
  kind: Kind,
  key: string,
  request?: Omit<SearchTask, 'kind'>,
): Search<Found<Kind>> {
  const [run, setRun] = useState<{ key: string; task: SearchTask }>();
  const [standing, setStanding] = useState<Standing<Found<Kind>>>({});
  const current = run?.key === key;
  const task = current && standing.progress !== undefined ? run.task : undefined;
  if (!current && standing.progress !== undefined) setStanding({});

  useEffect(() => {
    if (!task) return;
    const worker = new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Standing<Found<Kind>>>) => setStanding(data);
    worker.onerror = () => setStanding({ failed: true });
    worker.postMessage(task);
    return () => worker.terminate();
  }, [task]);

  function start(): void {
    setRun({ key, task: { kind, ...request! } });
    setStanding({ progress: 0 });
  }

  return { ...(current && standing), start: request && start, stop: () => setStanding({}) };
}
