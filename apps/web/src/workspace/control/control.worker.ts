import type { WorkerReply } from '../live/latest-worker.ts';
import { perform, type Outcome, type Task } from './tasks.ts';

const reply = (message: WorkerReply<[number, Outcome]>) => postMessage(message);

addEventListener('message', ({ data: [number, task] }: MessageEvent<[number, Task]>) => {
  reply({ part: [number, perform(task)] });
  reply({ done: true });
});
reply({ ready: true });
