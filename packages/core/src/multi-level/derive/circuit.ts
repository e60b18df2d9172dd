import type { Definition } from '../../boolean/formula.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import { levelsOf, type Circuit } from '../../circuit/circuit.ts';
import { targetName, type Target } from '../../circuit/target.ts';
import { display, say, type Block, type CircuitBlock, type Derivation } from '../../derivation/blocks.ts';
import { commaList, equation, row, symbol, text, type Notation } from '../../derivation/notation.ts';
import { formulasOf } from '../formulas.ts';
import { messages } from '../messages.ts';
import { reactionsOf, validateVectors } from './reactions.ts';

export const MAX_DRAWN_GATES = 300;

export const costNotation = (cost: number): Notation => equation(symbol('S_Q'), text(cost));
export const inGateDelays = (delay: number): Notation => row([text(delay), symbol('τ')]);

export const definitionNotation = ({ name, formula }: Definition): Notation =>
  equation(symbol(name), notationOf(formula));

export const definitionBlocks = (definitions: readonly Definition[]): Block[] =>
  definitions.map((definition) => display(definitionNotation(definition)));

export interface Analysis {
  /** Input vectors, such as `01101`, whose reactions are written on the wires. */
  vectors?: readonly string[];
}

type Drawing = Omit<CircuitBlock, 'kind' | 'values'>;

/** A drawing, with the reactions on it and in words. */
export function drawingBlocks(drawing: Drawing, { vectors = [] }: Analysis = {}): Block[] {
  const { circuit } = drawing;
  validateVectors(vectors, circuit.inputs.length);
  if (circuit.gates.length > MAX_DRAWN_GATES)
    return [say(messages.circuitTooLarge({ gates: circuit.gates.length }))];
  if (!vectors.length) return [{ kind: 'circuit', ...drawing }];
  const values = reactionsOf(circuit, vectors);
  const results = vectors.flatMap((vector, place) =>
    circuit.outputs.map(({ name, signal }) =>
      equation(row([symbol(name), text(`(${vector})`)]), text(values[signal]![place]!)),
    ),
  );
  const words = messages.reactions({
    count: vectors.length,
    vectors: vectors.join(', '),
    results: commaList(results),
  });
  return [{ kind: 'circuit', ...drawing, values }, say(words)];
}

/** A verified circuit, drawn, with its figures. */
export function circuitBlocks(drawing: Drawing, analysis?: Analysis): Block[] {
  const { circuit } = drawing;
  const levels = levelsOf(circuit);
  const delays = circuit.outputs.map(({ name, signal }) =>
    equation(row([symbol('T'), text('('), symbol(name), text(')')]), inGateDelays(levels.get(signal) ?? 0)),
  );
  const figures = {
    cost: costNotation(circuit.cost),
    delay: equation(symbol('T'), inGateDelays(circuit.delay)),
    rows: 2 ** circuit.inputs.length,
  };
  return [
    ...drawingBlocks(drawing, analysis),
    ...(delays.length > 1 ? [say(messages.outputDelays({ delays: commaList(delays) }))] : []),
    say(messages.figures(figures), 'result'),
  ];
}

/** A found circuit as formulas that a student can copy, and as a drawing. */
export function deriveSynthesis(target: Target, circuit: Circuit, analysis?: Analysis): Derivation {
  const { definitions, labels } =
    circuit.gates.length > MAX_DRAWN_GATES ? { definitions: [], labels: {} } : formulasOf(circuit);
  const blocks = [
    ...(definitions.length ? [say(messages.asFormulas()), ...definitionBlocks(definitions)] : []),
    ...circuitBlocks(
      { caption: messages.foundCircuit({ target: targetName(target) }), circuit, labels },
      analysis,
    ),
  ];
  return { sections: [{ id: 'optimised', title: messages.optimised(), blocks }] };
}
