export type { FunctionSnapshot } from './function-document.ts';
export { EMPTY_GRID, setRow } from './function-grid.ts';
export * from './registry.ts';
export { sourceOf } from './source.ts';
