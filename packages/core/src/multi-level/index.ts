export { deriveBooleanCircuit } from './derive/boolean-circuit.ts';
export { deriveSynthesis } from './derive/circuit.ts';
export { deriveFactoring } from './derive/factoring.ts';
export { formulasOf } from './formulas.ts';
export * from './synthesize.ts';
export { circuitOfDefinitions, textbookRoutes, type Route } from './textbook.ts';
