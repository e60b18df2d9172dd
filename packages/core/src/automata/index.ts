export { toMealy, toMoore, withMarksOnTransitions } from './convert.ts';
export { deriveConversion, deriveEquivalence, deriveReaction } from './derive/behaviour.ts';
export { deriveMinimization } from './derive/minimization.ts';
export { fitsGraph, machineBlocks, transitionTable } from './derive/tables.ts';
export { compareMachines, type MachineEquivalence } from './equivalence.ts';
export {
  alphabet,
  anyValue,
  codeLength,
  meet,
  modelOf,
  MODELS,
  NO_CHANNEL,
  pathTableOf,
  reachableStates,
  transitionsByState,
  type Channel,
  type Machine,
  type Model,
  type PathTable,
  type Transition,
} from './machine.ts';
export { modelNames } from './messages.ts';
export { minimizeMachine, type Minimization } from './minimize/minimize.ts';
export { flawsOf, isWhole } from './moves.ts';
export { arcsOf, DASH, nameNotation, outputNotation, stateNotation, vectorNotation } from './notation.ts';
export { MAX_WORD_LENGTH, readWord, runWord, writeWord, type Tick } from './run.ts';
