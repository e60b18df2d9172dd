export { writeBench, writeBlif } from './netlists/write.ts';
export { CIRCUIT_EXTENSIONS, circuitFormatOf, readCircuitFile } from './read.ts';
