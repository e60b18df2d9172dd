import { refuse } from '@sintez/core/derivation';
import { MARKS, type Mark } from '@sintez/coursework';
import { designMessages } from './messages.ts';

/** Which steps a coursework has, and the vectors that it writes on the wires. */
export interface CourseworkChoice {
  mark?: Mark;
  vectors?: string[];
}

export function choiceOf({
  mark,
  vectors,
}: {
  mark?: number | null;
  vectors?: string[] | null;
}): CourseworkChoice {
  const known = MARKS.find((one) => one === mark);
  if (mark != null && !known) refuse(designMessages.mark({ mark, marks: MARKS.join(', ') }));
  return { mark: known, vectors: vectors ?? undefined };
}
