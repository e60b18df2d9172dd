import type { Budget } from '../../search/budget.ts';
import type { Cover, CubeProblem } from '../cover.ts';
import { FIXED } from '../lists.ts';
import { everyOutput, PATIENCE, Surroundings } from '../surroundings.ts';

/** A lower bound for a function whose zeros are too many to list: how many gaps there are of which no two share an implicant. */
export function boundWithoutZeros({ on, free, off }: CubeProblem, gaps: Cover, budget: Budget): number {
  if (off) return Math.min(1, gaps.count);
  const allowed = free ? on.with(free) : on;
  const around = new Surroundings({ on: allowed }, budget);
  const { stride, inputWords, inputs } = gaps;
  const [points, both] = [gaps.empty(), gaps.empty(1)];
  both.addBlank();
  function areStrangers(point: Int32Array, other: number): boolean {
    for (let word = 0; word < stride; word++) {
      const own = points.data[other * stride + word]!;
      both.data[word] = word < inputWords ? point[word]! & own : point[word]! | own;
    }
    around.enter(both.data, 0, allowed, () => FIXED);
    budget.spend(allowed.count);
    const limit = budget.spent + PATIENCE;
    // A question that was given up proves nothing.
    return !everyOutput(both, 0, (output) => around.isCovered(output)) && budget.spent < limit;
  }
  for (let gap = 0; gap < gaps.count; gap++) {
    const point = gaps.data.slice(gap * stride, (gap + 1) * stride);
    for (let input = 0; input < inputs; input++)
      if (!((point[input >> 4]! >>> (2 * input)) & 3)) point[input >> 4]! |= 1 << (2 * input);
    if (points.numbers().every((other) => !budget.exhausted && areStrangers(point, other))) points.add(point);
  }
  return points.count;
}
