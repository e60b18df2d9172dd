import { deriveTask, minimalFormsTask, readTask } from '../documents/design-tasks.ts';
import { deriveCircuitTask, verifyTask } from '../synthesis/circuit-tasks.ts';
import { synthesizeTask } from './synthesize-task.ts';

/** All that runs in a worker thread. A task's input, output and progress must survive structured cloning. */
export const tasks = {
  synthesize: synthesizeTask,
  read: readTask,
  minimalForms: minimalFormsTask,
  derive: deriveTask,
  deriveCircuit: deriveCircuitTask,
  verify: verifyTask,
};
