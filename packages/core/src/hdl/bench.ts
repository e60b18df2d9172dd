import type { Outline } from './design.ts';
import type { Sequence } from './vectors.ts';

/** What a test bench holds, in either language. Each sequence runs on its own copy of the design. */
export interface Bench {
  design: Outline;
  sequences: Sequence[];
  /** Nanoseconds from one change of the inputs to the next. */
  step: number;
  /** A 1 for each input that must change after the others. */
  late: string;
  outputCount: number;
  /** The stretch of the bench's `inputs` or `outputs` on each port. */
  connections: { port: string; vector: string; high: number; low: number }[];
  /** Says what the digits of a row stand for. */
  legend: string[];
}
