import { plainText } from '@sintez/core/derivation';
import { expect } from 'vitest';
import { checkAttempt, checkStep, solveTask, taskOf } from '../../templates.ts';

/** A task as it is stored, its right answers, and the verdict on an answer among them. A string is an answer's text. */
export function sheetOf(template, subject, options?, wanted?) {
  const problem = { origin: 'test', title: undefined, statement: [], subject };
  const task = JSON.parse(JSON.stringify(taskOf(problem, template, options, wanted)));
  const [right, library] = [solveTask(task), new Map()];
  const answerOf = (id, own) =>
    typeof own === 'string'
      ? { text: own, fields: {} }
      : { text: '', fields: { ...right[id].fields, ...own } };
  function outcome(id, own, others = {}) {
    const changed = Object.entries({ ...others, [id]: own }).map(([step, value]) => [
      step,
      answerOf(step, value),
    ]);
    const step = task.steps.find((one) => one.id === id);
    const { status, mistake, message } = checkStep(step, {
      task,
      library,
      answers: { ...right, ...Object.fromEntries(changed) },
    });
    for (const locale of ['en', 'ru'] as const)
      expect(plainText(message, locale)).not.toMatch(/undefined|NaN/);
    return mistake ? `${status} ${mistake}` : status;
  }
  const failing = () =>
    Object.entries(checkAttempt({ task, library, answers: right })).filter(
      ([, { status }]) => status !== 'correct',
    );
  return { right, outcome, failing };
}
