export { conditionOf } from './formulas.ts';
export { cellEdit, letterTable, type Cell } from './letter-table.ts';
export { machineOf, readSketch, type SketchReading } from './read.ts';
export {
  DEFAULT_SETTINGS,
  isPlaced,
  MAX_LETTERS,
  MAX_NAME_LENGTH,
  MAX_TEXT_LENGTH,
  nextStateName,
  SKETCH_MODELS,
  type Sketch,
  type SketchArc,
  type SketchSettings,
  type SketchState,
} from './sketch.ts';
export { checkSketchSize, sketchOf } from './write.ts';
