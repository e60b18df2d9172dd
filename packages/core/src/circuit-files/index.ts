export { writeBench, writeBlif } from './netlists/write.ts';
export { CIRCUIT_EXTENSIONS, circuitFormatOf, readCircuitFile, type CircuitFormat } from './read.ts';
export type { CircuitFile, Siblings } from './reading.ts';
