export { generateTest, type Fault, type FaultTest } from './faults/generate.ts';
export { compareBySat, type Comparison } from './miter.ts';
