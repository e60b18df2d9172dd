export { circuitSnapshot, type CircuitSnapshot } from './circuit-document.ts';
export { circuitEdits } from './circuit-edits.ts';
export { functionSnapshot, type FunctionSnapshot } from './function-document.ts';
export { EMPTY_GRID, setRow } from './function-grid.ts';
export { moveNodes, type Place } from './nodes.ts';
export { newId } from './records.ts';
export * from './registry.ts';
export { sourceOf } from './source.ts';
export { lineFinder, linePinSchema, pinLine, type LinePin } from './line-pin.ts';
