import { CREDIT, type Status } from './verdict.ts';

/** How the verdicts of the steps make a score. */
export interface Rubric {
  /** A step that is not listed is not set. */
  steps: { id: string; weight: number }[];
  /** With any, the score is that of the best tier whose steps are all right, as a share of the highest tier's. */
  tiers: { mark: number; steps: string[] }[];
}

/** From 0 to 1. Below the lowest tier the weights share out one mark less than it gives. */
export function shareOf({ steps, tiers }: Rubric, statusOf: (step: string) => Status | undefined): number {
  const creditOf = (id: string) => CREDIT[statusOf(id) ?? 'empty'];
  const weighed = (own: Rubric['steps']) => {
    const total = own.reduce((sum, { weight }) => sum + weight, 0);
    return total && own.reduce((sum, { id, weight }) => sum + weight * creditOf(id), 0) / total;
  };
  if (!tiers.length) return weighed(steps);
  const ladder = tiers.toSorted((a, b) => b.mark - a.mark);
  const [highest, lowest] = [ladder[0]!, ladder.at(-1)!];
  const reached = ladder.find((tier) => tier.steps.every((id) => creditOf(id) === 1));
  const mark =
    reached?.mark ??
    Math.max(0, lowest.mark - 1) * weighed(steps.filter(({ id }) => lowest.steps.includes(id)));
  return mark / highest.mark;
}
