import type { WorkerReply } from './latest-worker.ts';

/** The worker's side of `useWorkerAnswer`. Long work may `report` outcomes before its last. */
export function answerTasks<Task, Outcome>(
  perform: (task: Task, report: (outcome: Outcome) => void) => Outcome | Promise<Outcome>,
): void {
  const reply = (message: WorkerReply<[number, Outcome]>) => postMessage(message);
  async function answer(number: number, task: Task): Promise<void> {
    const report = (outcome: Outcome) => reply({ part: [number, outcome] });
    report(await perform(task, report));
    reply({ done: true });
  }
  addEventListener('message', ({ data }: MessageEvent<[number, Task]>) => {
    // A rejection never reaches the page, but a reported error does.
    answer(...data).catch(reportError);
  });
  reply({ ready: true });
}
