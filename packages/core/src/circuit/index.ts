export {
  FLIP_FLOP_TYPES,
  INVERTING,
  levelsOf,
  measured,
  type Circuit,
  type FlipFlop,
  type FlipFlopType,
  type Gate,
  type GateType,
  type Netlist,
  type Signal,
} from './circuit.ts';
export { BASES, DEFAULT_TARGET, targetName, validateTarget, type Basis, type Target } from './target.ts';
export { checkCircuit, checkTarget, verified } from './check.ts';
export { signalTables, Simulator } from './simulate.ts';
export { basisNames } from './messages.ts';
export { isInverter } from './edit.ts';
export { gateLevel, X, type Level } from './levels.ts';
