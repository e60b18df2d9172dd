import { expect, it } from 'vitest';
import { checkAttempt, drawProblems, solveTask, taskOf, TEMPLATES } from './index.ts';

it.each(TEMPLATES)('the generated variants of %s can be solved in full', (template) => {
  for (const { problem } of drawProblems({ kind: 'generated', seed: 3 }, template, { count: 2, taken: [] })) {
    const task = JSON.parse(JSON.stringify(taskOf(problem, template, { flipFlop: 'jk' })));
    const verdicts = checkAttempt({ task, answers: solveTask(task), library: new Map() });
    expect(Object.entries(verdicts).filter(([, { status }]) => status !== 'correct')).toEqual([]);
  }
});
