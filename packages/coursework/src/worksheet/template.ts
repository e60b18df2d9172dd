import type { Message } from '@sintez/core/derivation';
import type { Rubric } from './rubric.ts';
import type { Answer, Step, Subject, Task, TemplateOptions } from './task.ts';
import type { Checker } from './verdict.ts';

export interface OutlineStep {
  id: string;
  title: Message;
  weight: number;
  /** A step without whose answer this one cannot be done. */
  needs?: string;
}

export interface TemplateDefinition<Kind extends Subject['kind'] = Subject['kind']> {
  subject: Kind;
  /** The steps of all its tasks, with their usual weights. */
  outline: OutlineStep[];
  tiers?: Rubric['tiers'];
  /** All but the title of each step of the outline. It refuses a subject that the template does not suit. */
  steps(
    subject: Subject & { kind: Kind },
    options: TemplateOptions,
  ): Record<string, Omit<Step, 'id' | 'title'>>;
  /** By `check.kind`. */
  checkers: Record<string, Checker>;
  /** One right answer. Those of all steps agree with each other. */
  solve(step: Step, task: Task): Answer;
}
