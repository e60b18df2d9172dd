export { conditionOf } from './formulas.ts';
export { cellEdit, letterTable, type Cell, type CellEdit } from './letter-table.ts';
export { machineOf, readSketch, type SketchReading } from './read.ts';
export * from './sketch.ts';
export { checkSketchSize, sketchOf } from './write.ts';
