export * from './formula.ts';
export * from './formula-notation.ts';
export * from './specification.ts';
export * from './bits.ts';
export * from './cube.ts';
export * from './evaluate.ts';
