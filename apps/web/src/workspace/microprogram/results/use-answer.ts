import { useWorkerAnswer, type Progress } from '../../live/use-worker-answer.ts';
import type { Outcome, Task } from './tasks.ts';

const createWorker = () =>
  new Worker(new URL('./microprogram.worker.ts', import.meta.url), { type: 'module' });

type Answer = Outcome & Progress;

export const useAnswer = (task: Task): Answer => useWorkerAnswer<Task, Outcome>(createWorker, task);
