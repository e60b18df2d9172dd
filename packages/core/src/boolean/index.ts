export * from './formula.ts';
export * from './formula-notation.ts';
export * from './specification.ts';
