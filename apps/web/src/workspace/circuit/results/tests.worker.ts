import type { Logic, VectorTest } from '@sintez/core/diagram';
import { runVectorTest, type TestRun } from '@sintez/core/waveforms';
import type { WorkerReply } from '../../live/latest-worker.ts';

export interface TestsRequest {
  logic: Logic;
  tests: readonly VectorTest[];
}

export type TestsPart = { id: string; run: TestRun };

const reply = (message: WorkerReply<TestsPart>) => postMessage(message);

addEventListener('message', ({ data: { logic, tests } }: MessageEvent<TestsRequest>) => {
  for (const test of tests) reply({ part: { id: test.id, run: runVectorTest(logic, test) } });
  reply({ done: true });
});
reply({ ready: true });
