import { deriveAnalysis, deriveFlipFlop, deriveFlipFlopConversion } from '@sintez/core/analysis';
import type { Derivation } from '@sintez/core/derivation';
import { combinationalCircuit, elaborate, type Diagram } from '@sintez/core/diagram';
import { circuitMessages as messages } from './circuit-messages.ts';
import * as diagrams from './diagrams.ts';
import type { Example } from './examples.ts';

export interface CircuitExample extends Pick<Example, 'id' | 'title' | 'summary'> {
  /** Laid out, with a saved test that it passes. */
  diagram: Diagram;
  derive(): Derivation;
}

const analysisOf = (diagram: Diagram) => deriveAnalysis(combinationalCircuit(elaborate(diagram)));

const example = (id: string, name: keyof typeof diagrams, derive = analysisOf): CircuitExample => ({
  id,
  title: messages[name](),
  summary: messages[`${name}Text`](),
  diagram: diagrams[name],
  derive: () => derive(diagrams[name]),
});

export const CIRCUIT_EXAMPLES: readonly CircuitExample[] = [
  example('full-adder', 'fullAdder'),
  example('hazard', 'selector'),
  example('rs-latch', 'latch', () => deriveFlipFlop('rs')),
  example('master-slave-d', 'masterSlaveD', () => deriveFlipFlop('d')),
  example('master-slave-jk', 'masterSlaveJk', () => deriveFlipFlop('jk')),
  example('t-from-jk', 'tFromJk', () => deriveFlipFlopConversion('t', 'jk')),
  example('d-from-jk', 'dFromJk', () => deriveFlipFlopConversion('d', 'jk')),
  example('binary-counter', 'counter', () => deriveFlipFlop('t')),
];
