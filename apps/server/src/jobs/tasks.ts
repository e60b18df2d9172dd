import { synthesizeTask } from './synthesize-task.ts';

/** All that runs in a worker thread. A task's input, output and progress must survive structured cloning. */
export const tasks = {
  synthesize: synthesizeTask,
};
