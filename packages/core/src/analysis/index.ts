export { compareDesigns, type Counterexample, type DesignComparison } from './compare.ts';
export {
  ANALYSIS_METHODS,
  deriveAnalysis,
  deriveFullAnalysis,
  type AnalysisMethod,
  type AnalysisOptions,
} from './derive/analysis.ts';
export { deriveFaultTest } from './derive/faults.ts';
export { tellingTransition } from './derive/transition.ts';
export {
  checkingTest,
  diagnosticTest,
  faultTableOf,
  fitsFaultTable,
  type FaultTable,
} from './faults/fault-table.ts';
export { generateTest, type Fault, type FaultTest } from './faults/generate.ts';
export { convertFlipFlop, excitation, FLIP_FLOP_TYPES, type FlipFlopType } from './flip-flops/convert.ts';
export { deriveFlipFlop, deriveFlipFlopConversion } from './flip-flops/derive.ts';
export { findHazards, type OutputHazards } from './hazards/search.ts';
export { simulateTransition, ternaryLevels, type Transition } from './hazards/transition.ts';
export { compareBySat, type Comparison } from './miter.ts';
export { piCover } from './pi-algorithm.ts';
export { structureOf, tableOfCircuit } from './structure.ts';
