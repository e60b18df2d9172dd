export { compareDesigns, type DesignComparison } from './compare.ts';
export {
  ANALYSIS_METHODS,
  deriveAnalysis,
  deriveFullAnalysis,
  type AnalysisOptions,
} from './derive/analysis.ts';
export { deriveFaultTest } from './derive/faults.ts';
export { tellingTransition } from './derive/transition.ts';
export { checkingTest, faultTableOf, fitsFaultTable } from './faults/fault-table.ts';
export { generateTest } from './faults/generate.ts';
export { convertFlipFlop, excitation } from './flip-flops/convert.ts';
export { deriveFlipFlop, deriveFlipFlopConversion } from './flip-flops/derive.ts';
export { findHazards } from './hazards/search.ts';
export { simulateTransition, ternaryLevels } from './hazards/transition.ts';
export { piCover } from './pi-algorithm.ts';
export { structureOf, tableOfCircuit } from './structure.ts';
