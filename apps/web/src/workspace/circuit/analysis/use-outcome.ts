import { useWorkerAnswer, type Progress } from '../../live/use-worker-answer.ts';
import type { Outcome, Task } from './analysis.worker.ts';

const createWorker = () => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' });

export type Answer = Outcome & Progress;

export const useOutcome = (task: Task): Answer => useWorkerAnswer<Task, Outcome>(createWorker, task);
