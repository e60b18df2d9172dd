import { refuse } from '@sintez/core/derivation';
import { variantById, variantsOf } from '../variants/banks.ts';
import type { Problem, Template, TemplateOptions } from '../worksheet/task.ts';
import { taskOf } from '../worksheet/templates.ts';

export type ProblemSource =
  | { kind: 'bank'; bank: string; numbers?: number[] }
  | { kind: 'table'; text: string }
  | { kind: 'generated'; seed: number };

export interface Drawn {
  problem: Problem;
  /** The same for problems that differ only by renamed or inverted inputs. */
  fingerprint: string;
}

export const banksFor = (template: Template): string[] =>
  ({ 'part-1': ['itmo-1'], 'part-2': ['itmo-2'], specification: ['itmo-1', 'itmo-2'] })[template as string] ??
  [];

/** The next problems for a class that has been given `taken`, the fingerprints of its works in the order of issue. */
export function drawProblems(
  source: ProblemSource,
  _template: Template,
  { count, taken }: { count: number; taken: readonly string[] },
): Drawn[] {
  if (source.kind !== 'bank') return refuse(undefined as never);
  const all =
    source.numbers?.map((number) => variantById(`${source.bank}/${number}`)) ?? variantsOf(source.bank);
  return Array.from({ length: count }, (_, at) => {
    const { id, title, statement, lines } = all[(taken.length + at) % all.length]!;
    return {
      fingerprint: id,
      problem: { origin: id, title, statement, subject: { kind: 'function', source: lines.join('\n') } },
    };
  });
}

/** Refuses a source that cannot give the template its problems. */
export function checkSource(source: ProblemSource, template: Template, options: TemplateOptions): void {
  for (const { problem } of drawProblems(source, template, { count: 1, taken: [] }))
    taskOf(problem, template, options);
}
