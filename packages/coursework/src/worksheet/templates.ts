import { InputError, refuse } from '@sintez/core/derivation';
import { analysis } from './analysis/template.ts';
import { automaton } from './automaton/template.ts';
import { partOne, partTwo, specification } from './function/templates.ts';
import { gsa } from './gsa/template.ts';
import { messages } from './messages.ts';
import { microprogram } from './microprogram/template.ts';
import type { Rubric } from './rubric.ts';
import {
  answerTo,
  type Answer,
  type Attempt,
  type Problem,
  type Step,
  type Task,
  type Template,
  type TemplateOptions,
} from './task.ts';
import type { OutlineStep, TemplateDefinition } from './template.ts';
import type { Verdict } from './verdict.ts';

export const MAX_ANSWER_LENGTH = 20_000;

const DEFINITIONS: Record<Template, TemplateDefinition> = {
  'part-1': partOne,
  'part-2': partTwo,
  analysis,
  automaton,
  gsa,
  microprogram,
  specification,
};

export const outlineOf = (template: Template): OutlineStep[] => DEFINITIONS[template].outline;

export const subjectKindOf = (template: Template) => DEFINITIONS[template].subject;

/** Every step at its usual weight; and where the manual's appendix 3 applies, its marks 3, 4 and 5. */
export function presetsOf(template: Template): { weighted: Rubric; marks?: Rubric } {
  const { outline, tiers } = DEFINITIONS[template];
  const steps = outline.map(({ id, weight }) => ({ id, weight }));
  return { weighted: { steps, tiers: [] }, marks: tiers && { steps, tiers } };
}

/** `wanted` are the ids of the steps that are set, by default all. */
export function taskOf(
  problem: Problem,
  template: Template,
  options: TemplateOptions = {},
  wanted?: readonly string[],
): Task {
  const { subject, outline, steps: make } = DEFINITIONS[template];
  if (problem.subject.kind !== subject) refuse(messages.wrongSubject());
  const made = make(problem.subject, options);
  const steps = outline
    .filter(({ id }) => wanted?.includes(id) ?? true)
    .map(({ id, title }) => ({ id, title, ...made[id]! }));
  return { ...problem, version: 1, template, steps };
}

export function checkStep(step: Step, attempt: Attempt): Verdict {
  const { text, fields } = answerTo(attempt, step.id);
  const values = [text, ...Object.values(fields)].join('');
  if (!values.trim()) return { status: 'empty', message: messages.empty() };
  try {
    if (values.length > MAX_ANSWER_LENGTH) refuse(messages.tooLong({ most: MAX_ANSWER_LENGTH }));
    return DEFINITIONS[attempt.task.template].checkers[step.check.kind]!(step, attempt);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ message, place }] = error.diagnostics;
    return { status: 'unreadable', message, place };
  }
}

/** By step. */
export const checkAttempt = (attempt: Attempt): Record<string, Verdict> =>
  Object.fromEntries(attempt.task.steps.map((step) => [step.id, checkStep(step, attempt)]));

/** A right answer to each step. It must never reach a student who is not allowed the solver. */
export const solveTask = (task: Task): Record<string, Answer> =>
  Object.fromEntries(task.steps.map((step) => [step.id, DEFINITIONS[task.template].solve(step, task)]));
