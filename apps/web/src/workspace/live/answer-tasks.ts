import type { WorkerReply } from './latest-worker.ts';

/** The worker's side of `useWorkerAnswer`. */
export function answerTasks<Task, Outcome>(perform: (task: Task) => Outcome): void {
  const reply = (message: WorkerReply<[number, Outcome]>) => postMessage(message);
  addEventListener('message', ({ data: [number, task] }: MessageEvent<[number, Task]>) => {
    reply({ part: [number, perform(task)] });
    reply({ done: true });
  });
  reply({ ready: true });
}
