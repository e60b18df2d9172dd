export { deriveOptimised, deriveStructure } from './derive/structure.ts';
export { excitationOf } from './excitation.ts';
export { savingNames } from './messages.ts';
export { optimiseStructure, type Optimised } from './optimise.ts';
export { proveCircuit } from './prove.ts';
export { SAVINGS, synthesizeStructure, type Saving, type Structure } from './synthesize.ts';
