export * from './circuit.ts';
export * from './target.ts';
export * from './check.ts';
export * from './simulate.ts';
export { basisNames } from './messages.ts';
export * from './edit.ts';
export * from './levels.ts';
