import type { Problem, Template, TemplateOptions } from '../worksheet/task.ts';
import { taskOf } from '../worksheet/templates.ts';
import { generate } from './generate.ts';
import { issuedSets, listedEntries, type ListSource } from './listed.ts';

export { banksFor } from './listed.ts';

export type ProblemSource = ListSource | { kind: 'generated'; seed: number };

interface Drawn {
  problem: Problem;
  /** The same for problems that differ only by renamed or inverted inputs. */
  fingerprint: string;
}

export const isChosenByNumber = (source: ProblemSource): boolean =>
  source.kind === 'bank' && !!source.numbers?.length;

/** The problem that has been given least comes next. Each time it comes round, it is the next of its duplicates. */
function drawListed(
  source: ListSource,
  template: Template,
  count: number,
  taken: readonly string[],
): Drawn[] {
  const sets = issuedSets(listedEntries(source, template), isChosenByNumber(source));
  const uses = sets.map(([first]) => taken.filter((own) => own === first!.fingerprint).length);
  return Array.from({ length: count }, () => {
    const at = uses.indexOf(Math.min(...uses));
    return sets[at]![uses[at]!++ % sets[at]!.length]!;
  });
}

/** The next problems for a class that has been given `taken`, the fingerprints of its works in the order of issue. */
export function drawProblems(
  source: ProblemSource,
  template: Template,
  { count, taken }: { count: number; taken: readonly string[] },
): Drawn[] {
  const drawn =
    source.kind === 'generated'
      ? generate(template, source.seed, count, taken)
      : drawListed(source, template, count, taken);
  return drawn.map(({ problem, fingerprint }) => ({ problem, fingerprint }));
}

/** Refuses a source that cannot give the template its problems. */
export function checkSource(source: ProblemSource, template: Template, options: TemplateOptions): void {
  for (const { problem } of drawProblems(source, template, { count: 1, taken: [] }))
    taskOf(problem, template, options);
}
