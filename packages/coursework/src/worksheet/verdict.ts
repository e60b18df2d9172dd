import type { Message, Place } from '@sintez/core/derivation';
import type { mistakeNames } from './messages.ts';
import { messages } from './messages.ts';
import type { Attempt, Step } from './task.ts';

/** Grades name it. Raise it whenever a verdict may change. */
export const CHECKER_VERSION = 1;

/** `follows` is wrong for the task, but right for the student's own earlier answer. `partial` is right but for one thing. */
export type Status = 'empty' | 'unfinished' | 'unreadable' | 'wrong' | 'partial' | 'follows' | 'correct';

export type Mistake = keyof typeof mistakeNames;

export interface Verdict {
  status: Status;
  /** A fact about the answer. It never holds the right answer. */
  message: Message;
  mistake?: Mistake;
  /** An input vector on which the answer fails. */
  vector?: string;
  /** In the answer's text. */
  place?: Place;
  /** The answer's field at fault. */
  field?: string;
  /** Of a circuit that computes the right thing within its target. `target` is its place among the step's targets. */
  figures?: { cost: number; delay: number; target: number };
}

export const CREDIT: Record<Status, number> = {
  empty: 0,
  unfinished: 0,
  unreadable: 0,
  wrong: 0,
  partial: 0.5,
  follows: 1,
  correct: 1,
};

/** It is given only an answer that is not blank. It throws `InputError` for one that cannot be read. */
export type Checker = (step: Step, attempt: Attempt) => Verdict;

export const correct = (): Verdict => ({ status: 'correct', message: messages.correct() });

export const wrong = (mistake: Mistake, message: Message, more?: Partial<Verdict>): Verdict => ({
  status: 'wrong',
  mistake,
  message,
  ...more,
});

export const partial = (mistake: Mistake, message: Message, more?: Partial<Verdict>): Verdict => ({
  ...wrong(mistake, message, more),
  status: 'partial',
});

export const unfinished = (message: Message, field?: string): Verdict => ({
  status: 'unfinished',
  message,
  field,
});

/** Something that the student has worked out, and that a later step may be judged by. */
export interface Premise<Value> {
  step: string;
  value: Value;
}

/** Judges by the truth, and failing that by each of the student's own premises, so that a slip is paid for once. */
export function judged<Value>(
  { task }: Attempt,
  truth: Value,
  premises: () => Premise<Value>[],
  judge: (value: Value) => Verdict,
): Verdict {
  let verdict = judge(truth);
  for (const { step, value } of verdict.status === 'wrong' || verdict.status === 'partial'
    ? premises()
    : []) {
    const own = judge(value);
    const earlier = task.steps.find(({ id }) => id === step)!.title;
    if (own.status === 'correct') return { status: 'follows', message: messages.follows({ earlier }) };
    if (own.status === 'partial' && verdict.status === 'wrong') verdict = { ...own, figures: undefined };
  }
  return verdict;
}
