export { writeBench, writeBlif } from './netlists/write.ts';
export {
  CIRCUIT_EXTENSIONS,
  circuitFormatOf,
  readCircuitFile,
  type CircuitFormat,
  type Siblings,
} from './read.ts';
export type { CircuitFile } from './reading.ts';
