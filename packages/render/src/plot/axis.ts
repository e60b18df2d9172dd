const MAX_STEPS = 8;

interface Axis {
  ticks: number[];
  /** From 0 to 1 along the axis. */
  shareOf(value: number): number;
}

/** The least of 1, 2, 5, 10, 20 and so on that crosses the span in a few steps. */
function stepOf(span: number): number {
  for (let power = 1; ; power *= 10) {
    const step = [power, 2 * power, 5 * power].find((size) => size * MAX_STEPS >= span);
    if (step) return step;
  }
}

/** Round ticks about whole values, with half a step to spare so that no point lies on the frame. */
export function axisOf(values: readonly number[]): Axis {
  const [least, most] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const step = stepOf(most - least);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  const count = last - first + 1;
  return {
    ticks: Array.from({ length: count }, (_, at) => (first + at) * step),
    shareOf: (value) => (value / step - first + 0.5) / count,
  };
}
