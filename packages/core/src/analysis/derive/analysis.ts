import type { Circuit } from '../../circuit/circuit.ts';
import type { Derivation, Section } from '../../derivation/blocks.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import { validateVectors } from '../../multi-level/derive/reactions.ts';
import { fitsFaultTable } from '../faults/fault-table.ts';
import { generateTest, type FaultTest } from '../faults/generate.ts';
import type { Transition } from '../hazards/transition.ts';
import { messages } from '../messages.ts';
import { deriveFaults } from './faults.ts';
import { deriveHazards } from './hazards.ts';
import { namedDrawing } from './notation.ts';
import { derivePi } from './pi.ts';
import { deriveCircuitFunction, deriveStructure } from './structure.ts';
import { deriveTransition } from './transition.ts';

export const ANALYSIS_METHODS = ['structure', 'function', 'pi', 'transition', 'hazards', 'faults'] as const;
type AnalysisMethod = (typeof ANALYSIS_METHODS)[number];

export interface AnalysisOptions {
  /** By default all. */
  methods?: readonly AnalysisMethod[];
  /** Input vectors, such as `01101`, whose reactions are written on the wires. */
  vectors?: readonly string[];
  /** By default one with a hazard, if there is any. */
  transition?: Transition;
  /** Shown where the circuit is too large for a fault table. */
  test?: FaultTest;
}

const SECTIONS: Record<AnalysisMethod, (circuit: Circuit, options: AnalysisOptions) => Section | Section[]> =
  {
    structure: (circuit, { vectors = [] }) => deriveStructure(circuit, vectors),
    function: deriveCircuitFunction,
    pi: derivePi,
    transition: (circuit, { transition }) => deriveTransition(circuit, transition),
    hazards: deriveHazards,
    faults: (circuit, { test }) => deriveFaults(circuit, test),
  };

/** The methods whose tables call the gates by name. */
const NAMING: readonly AnalysisMethod[] = ['pi', 'transition', 'faults'];

function chosenMethods(
  circuit: Circuit,
  { methods = ANALYSIS_METHODS, vectors = [], transition }: AnalysisOptions,
) {
  if (circuit.flipFlops.length) refuse(messages.memory());
  const method = methods.find((own) => !ANALYSIS_METHODS.includes(own));
  if (method !== undefined) refuse(messages.unknownMethod({ method, known: ANALYSIS_METHODS.join(', ') }));
  validateVectors(vectors, circuit.inputs.length);
  if (transition) validateVectors([transition.from, transition.to], circuit.inputs.length);
  return ANALYSIS_METHODS.filter((own) => methods.includes(own));
}

/** The analysis of a combinational circuit. A method that the circuit is too large for says so in its section. */
export function deriveAnalysis(circuit: Circuit, options: AnalysisOptions = {}): Derivation {
  const methods = chosenMethods(circuit, options);
  const sections = methods.flatMap((method) => SECTIONS[method](circuit, options));
  if (!methods.includes('structure') && methods.some((method) => NAMING.includes(method)))
    sections[0]!.blocks.unshift(...namedDrawing(circuit, options.vectors));
  return { sections };
}

/** The same, with a generated test where the circuit is too large for a fault table. */
export async function deriveFullAnalysis(
  circuit: Circuit,
  options: AnalysisOptions = {},
): Promise<Derivation> {
  const needsTest =
    chosenMethods(circuit, options).includes('faults') && !options.test && !fitsFaultTable(circuit);
  return deriveAnalysis(circuit, needsTest ? { ...options, test: await generateTest(circuit) } : options);
}
