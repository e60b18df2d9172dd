export { automatonSnapshot, type AutomatonSnapshot } from './automaton-document.ts';
export { automatonEdits } from './automaton-edits.ts';
export { circuitSnapshot, type CircuitSnapshot } from './circuit-document.ts';
export { circuitEdits } from './circuit-edits.ts';
export { functionSnapshot, type FunctionSnapshot } from './function-document.ts';
export { EMPTY_GRID, setRow } from './function-grid.ts';
export { gsaSnapshot, type GsaSnapshot } from './gsa-document.ts';
export { gsaEdits } from './gsa-edits.ts';
export { MAX_VERTEX_TEXT } from './gsa-records.ts';
export { microprogramSnapshot, type MicroprogramSnapshot } from './microprogram-document.ts';
export { moveNodes, type Place } from './nodes.ts';
export { newId } from './records.ts';
export {
  DOCUMENT_KINDS,
  documentKinds,
  kindOf,
  type DocumentKind,
  type DocumentSnapshot,
} from './registry.ts';
export { sourceOf } from './source.ts';
export { lineFinder, linePinSchema, pinLine, type LinePin } from './line-pin.ts';
export {
  answerText,
  setAnswerText,
  setField,
  worksheetSnapshot,
  writingIn,
  type WorksheetSnapshot,
} from './worksheet-document.ts';
