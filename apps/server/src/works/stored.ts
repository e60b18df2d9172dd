import type {
  Mistake,
  ProblemSource,
  Rubric,
  Status,
  Task,
  Template,
  TemplateOptions,
  Verdict,
} from '@sintez/coursework/worksheet';
import type { Assignment, Grade, Work } from '../generated/prisma/client.ts';

export interface WorksheetSettings {
  template: Template;
  options: TemplateOptions;
  source: ProblemSource;
  rubric: Rubric;
}

/** What a dashboard needs of a verdict. */
interface Gist {
  status: Status;
  mistake?: Mistake;
  cost?: number;
  /** The place of the circuit's target among the step's. */
  target?: number;
}

export type ByStep<Value> = Record<string, Value>;

// The JSON columns, as the values that were written to them.

export const worksheetIn = ({ worksheet }: Pick<Assignment, 'worksheet'>) =>
  worksheet as unknown as WorksheetSettings | null;
export const taskIn = ({ task }: Pick<Work, 'task'>) => task as unknown as Task;
export const progressIn = ({ progress }: Pick<Work | Grade, 'progress'>) =>
  progress as unknown as ByStep<Gist>;
export const bestCostsIn = ({ bestCosts }: Pick<Work, 'bestCosts'>) => bestCosts as Record<string, number>;
export const verdictsIn = ({ verdicts }: Pick<Grade, 'verdicts'>) =>
  (verdicts ?? {}) as unknown as ByStep<Verdict>;
export const overridesIn = ({ overrides }: Pick<Grade, 'overrides'>) => overrides as ByStep<Status>;

export function progressOf(verdicts: ByStep<Verdict>, overrides: ByStep<Status> = {}): ByStep<Gist> {
  const gistOf = ({ status, mistake, figures }: Verdict, own = status): Gist => ({
    status: own,
    ...(mistake && own !== 'correct' && { mistake }),
    ...(figures && { cost: figures.cost, target: figures.target }),
  });
  return Object.fromEntries(
    Object.entries(verdicts).map(([step, verdict]) => [step, gistOf(verdict, overrides[step])]),
  );
}

export const costKey = (step: string, target = 0): string => `${step}/${target}`;

export const costsOf = (progress: ByStep<Gist>, best: Record<string, number>) =>
  Object.entries(progress).flatMap(([step, { cost, target }]) =>
    cost === undefined ? [] : { step, cost, best: best[costKey(step, target)] },
  );
