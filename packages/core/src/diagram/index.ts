export * from './diagram.ts';
export { elaborate } from './elaborate.ts';
export { figuresOf, UNKNOWN, type Bus, type ClockedFlipFlop, type Logic } from './logic.ts';
export * from './netlist.ts';
export { partName } from './part-name.ts';
export * from './pins.ts';
export * from './simulation.ts';
