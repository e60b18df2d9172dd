export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The target: the value should be under it. */
  limit?: number;
  /** Or it should be no less than this. */
  least?: number;
}

/** The median time of `work`, in milliseconds. */
export async function medianTime(runs: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[runs >> 1]!;
}
