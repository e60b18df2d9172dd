import { DEFAULT_TARGET } from '@sintez/core/circuit';
import type { Diagram } from '@sintez/core/diagram';
import { readFunctionText } from '@sintez/core/formats';
import { synthesize } from '@sintez/core/multi-level';
import {
  checkAttempt,
  checkSource,
  checkStep,
  drawProblems,
  solveTask,
  taskOf,
  type Attempt,
  type Task,
} from '@sintez/coursework/worksheet';
import type { WorksheetSettings } from './stored.ts';

/** Half of the usual search, since a class needs hundreds. */
const BEST_EFFORT = 0.5;

/** An `Attempt` as JSON. */
export interface Paper extends Omit<Attempt, 'library'> {
  circuits: [id: string, entry: { title: string; diagram: Diagram }][];
}

export const attemptOf = ({ circuits, ...rest }: Paper): Attempt => ({ ...rest, library: new Map(circuits) });

export const workTasks = {
  checkSource: ({ source, template, options }: WorksheetSettings) => checkSource(source, template, options),

  issue({ settings, count, taken }: { settings: WorksheetSettings; count: number; taken: string[] }) {
    const { source, template, options, rubric } = settings;
    const steps = rubric.steps.map(({ id }) => id);
    return drawProblems(source, template, { count, taken }).map(({ problem, fingerprint }) => ({
      fingerprint,
      task: taskOf(problem, template, options, steps),
    }));
  },

  checkPapers: (papers: Paper[]) => papers.map((paper) => checkAttempt(attemptOf(paper))),

  checkOneStep: ({ paper, id }: { paper: Paper; id: string }) => ({
    [id]: checkStep(
      paper.task.steps.find((step) => step.id === id)!,
      attemptOf(paper),
    ),
  }),

  solve: solveTask,

  bestCost({ task, step, target }: { task: Task; step: string; target: number }): number | undefined {
    const input = task.steps.find(({ id }) => id === step)?.input;
    if (input?.kind !== 'circuit' || task.subject.kind !== 'function') return undefined;
    return synthesize(readFunctionText(task.subject.source), input.targets[target] ?? DEFAULT_TARGET, {
      effort: BEST_EFFORT,
    }).circuit.cost;
  },
};
