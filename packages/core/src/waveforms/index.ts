export { bindTest, type BoundColumn } from './bind.ts';
export { ANY, PULSE, readCell, type Vectors } from './cells.ts';
export { readVectors } from './read-vectors.ts';
export { sampleOf, waveformOf, type Sample } from './record.ts';
export { applyRow, runVectorTest, type RowResult, type TestRun } from './run-test.ts';
export { writeVcd } from './vcd.ts';
export { writeVectors } from './write-vectors.ts';
