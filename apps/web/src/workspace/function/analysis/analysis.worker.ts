import type { WorkerReply } from '../../live/latest-worker.ts';
import { analyse, type AnalysisPart, type AnalysisRequest } from './analyse.ts';

const reply = (message: WorkerReply<AnalysisPart>) => postMessage(message);

addEventListener('message', ({ data: request }: MessageEvent<AnalysisRequest>) => {
  for (const part of analyse(request)) reply({ part });
  reply({ done: true });
});
reply({ ready: true });
