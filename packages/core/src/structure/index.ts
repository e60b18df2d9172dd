export type { ControlCost } from './assemble.ts';
export { MAX_CODED_BITS } from './coded-table.ts';
export { deriveOptimised, deriveStructure } from './derive/structure.ts';
export { excitationOf, type FlipFlopType } from './excitation.ts';
export { savingNames, structureNames } from './messages.ts';
export { optimiseStructure, type Optimised } from './optimise.ts';
export { proveCircuit, type CircuitProof } from './prove.ts';
export {
  SAVINGS,
  STRUCTURES,
  synthesizeStructure,
  type Saving,
  type Structure,
  type StructureMethod,
  type StructureOptions,
} from './synthesize.ts';
export { structuralTableOf } from './derive/tables.ts';
