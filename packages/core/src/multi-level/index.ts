export { deriveTextbookCircuit, targetId, textbookCircuit } from './bases/derive.ts';
export { deriveMultiplexers } from './bases/multiplexer.ts';
export { deriveSynthesis, inGateDelays, type Analysis } from './derive/circuit.ts';
export { deriveFactoring, deriveIntersections } from './derive/factoring.ts';
export { MAX_VECTORS, tellingVectors, validateVectors } from './derive/reactions.ts';
export { formulasOf } from './formulas.ts';
export { CORE_VERSION, MAX_EFFORT, synthesize, tradeOff, type Progress } from './synthesize.ts';
export { textbookRoutes, type Route } from './textbook.ts';
