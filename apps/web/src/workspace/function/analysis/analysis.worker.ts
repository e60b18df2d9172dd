import type { WorkerReply } from '../../live/latest-worker.ts';
import { analyse, type AnalysisPart } from './analyse.ts';

const reply = (message: WorkerReply<AnalysisPart>) => postMessage(message);

addEventListener('message', ({ data: source }: MessageEvent<string>) => {
  for (const part of analyse(source)) reply({ part });
  reply({ done: true });
});
reply({ ready: true });
