export { and, inUseOrder, not, or, variablesOf, type Definition, type Formula } from './formula.ts';
export { notationOf } from './formula-notation.ts';
export {
  MAX_TABLE_INPUTS,
  rowsWith,
  vectorOf,
  type Specification,
  type TruthTable,
} from './specification.ts';
export { inputWord, wordCountOf } from './bits.ts';
export {
  coveredValue,
  coverFormula,
  coverLetters,
  cubeContains,
  cubeFormula,
  forEachRow,
  FORMS,
  lettersOf,
  type Cube,
  type Form,
} from './cube.ts';
export { evaluateFormula, formulaWords } from './evaluate.ts';
