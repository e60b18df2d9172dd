export {
  MAX_GATE_INPUTS,
  MAX_LABEL_LENGTH,
  MAX_PARTS,
  MAX_ROM_ADDRESS,
  MAX_SELECT,
  MAX_TEST_ROWS,
  MAX_TESTS,
  MAX_WIDTH,
  pinKey,
  type Diagram,
  type Library,
  type Part,
  type PartSpec,
  type PinRef,
  type VectorTest,
  type Wire,
} from './diagram.ts';
export { elaborate } from './elaborate.ts';
export { figuresOf, UNKNOWN, type Bus, type ClockedFlipFlop, type Logic } from './logic.ts';
export { combinationalCircuit, diagramOf, requireSound, synchronousCircuit } from './netlist.ts';
export { partName } from './part-name.ts';
export { pinsOf, portsOf, type Pin, type Pins, type Port } from './pins.ts';
export { Simulation } from './simulation.ts';
