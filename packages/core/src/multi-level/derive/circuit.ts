import type { Definition } from '../../boolean/formula.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import type { Specification } from '../../boolean/specification.ts';
import type { Circuit } from '../../circuit/circuit.ts';
import { basisNames } from '../../circuit/messages.ts';
import type { Target } from '../../circuit/target.ts';
import { display, say, type Block, type CircuitBlock, type Derivation } from '../../derivation/blocks.ts';
import { equation, row, symbol, text, type Notation } from '../../derivation/notation.ts';
import { formulasOf } from '../formulas.ts';
import { messages } from '../messages.ts';

const MAX_DRAWN_GATES = 300;

export const costNotation = (cost: number): Notation => equation(symbol('S_Q'), text(cost));
export const delayNotation = (delay: number): Notation =>
  equation(symbol('T'), row([text(delay), symbol('τ')]));

export const definitionNotation = ({ name, formula }: Definition): Notation =>
  equation(symbol(name), notationOf(formula));

/** A verified circuit, drawn, with its figures. */
export function circuitBlocks(
  circuit: Circuit,
  target: Target,
  marks: Pick<CircuitBlock, 'labels' | 'refs' | 'values'> = {},
): Block[] {
  const caption = messages.circuit({
    basis: basisNames[target.basis](),
    phase: target.singlePhase ? 'single' : 'both',
  });
  const figures = {
    cost: costNotation(circuit.cost),
    delay: delayNotation(circuit.delay),
    rows: 2 ** circuit.inputs.length,
  };
  return [
    circuit.gates.length > MAX_DRAWN_GATES
      ? say(messages.circuitTooLarge({ gates: circuit.gates.length }))
      : { kind: 'circuit', caption, circuit, ...marks },
    say(messages.figures(figures), 'result'),
  ];
}

/** A found circuit as formulas that a student can copy, and as a drawing. */
export function deriveSynthesis(_specification: Specification, target: Target, circuit: Circuit): Derivation {
  const { definitions, labels } =
    circuit.gates.length > MAX_DRAWN_GATES ? { definitions: [], labels: {} } : formulasOf(circuit);
  const formulas = definitions.map((definition) => display(definitionNotation(definition)));
  const blocks = [
    ...(formulas.length ? [say(messages.asFormulas()), ...formulas] : []),
    ...circuitBlocks(circuit, target, { labels }),
  ];
  return { sections: [{ id: 'optimised', title: messages.optimised(), blocks }] };
}
