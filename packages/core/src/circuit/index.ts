export * from './circuit.ts';
export * from './target.ts';
