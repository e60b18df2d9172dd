import { vectorOf } from '../../boolean/specification.ts';
import type { Circuit } from '../../circuit/circuit.ts';
import { say, type Block, type Section } from '../../derivation/blocks.ts';
import { symbol } from '../../derivation/notation.ts';
import { definitionBlocks, inGateDelays, MAX_DRAWN_GATES } from '../../multi-level/derive/circuit.ts';
import { reactionsOf } from '../../multi-level/derive/reactions.ts';
import { formulasOf } from '../../multi-level/formulas.ts';
import { structureOf, tableOfCircuit } from '../structure.ts';
import { messages } from './messages.ts';
import { gateEquation, namedDrawing } from './notation.ts';

const MAX_TABLED_INPUTS = 8;
const MAX_TABLED_OUTPUTS = 32;

export function deriveStructure(circuit: Circuit, vectors: readonly string[]): Section {
  const { levels, rank, cost, costWithInverses } = structureOf(circuit);
  const blocks = namedDrawing(circuit, vectors);
  const reactions = reactionsOf(circuit, vectors);
  if (circuit.gates.length > MAX_DRAWN_GATES) {
    const outputsOn = (place: number) =>
      circuit.outputs.map(({ signal }) => reactions[signal]![place]).join('');
    blocks.push(
      ...vectors.map((vector, place) => say(messages.reaction({ vector, outputs: outputsOn(place) }))),
    );
  } else if (circuit.gates.length) {
    const gates = circuit.gates.toSorted((a, b) => levels.get(a.id)! - levels.get(b.id)!);
    blocks.push(say(messages.levelRule()), {
      kind: 'table',
      caption: messages.levels({ vectors: vectors.length }),
      columns: [
        { title: messages.level() },
        { title: messages.equation(), align: 'left', divider: true },
        ...vectors.map((title, place) => ({ title, divider: !place })),
      ],
      rows: gates.map((gate, place) => ({
        cells: [`${levels.get(gate.id)}`, gateEquation(gate), ...reactions[gate.id]!],
        divider: place > 0 && levels.get(gate.id) !== levels.get(gates[place - 1]!.id),
      })),
    });
  }
  blocks.push(
    say(
      messages.figures({
        rank,
        delay: inGateDelays(rank),
        cost,
        costWithInverses,
        inverses: costWithInverses - cost,
      }),
      'result',
    ),
  );
  return { id: 'structure', title: messages.structure(), blocks };
}

function truthTableBlock(circuit: Circuit): Block {
  if (circuit.inputs.length > MAX_TABLED_INPUTS || circuit.outputs.length > MAX_TABLED_OUTPUTS)
    return say(messages.tableTooLarge({ inputs: MAX_TABLED_INPUTS, outputs: MAX_TABLED_OUTPUTS }));
  const { inputs, outputs } = tableOfCircuit(circuit);
  return {
    kind: 'table',
    caption: messages.truthTable(),
    columns: [
      { title: messages.row() },
      ...[inputs, outputs.map(({ name }) => name)].flatMap((names) =>
        names.map((name, place) => ({ title: symbol(name), divider: !place })),
      ),
    ],
    rows: Array.from({ length: 2 ** inputs.length }, (_, row) => ({
      cells: [`${row}`, ...vectorOf(row, inputs.length), ...outputs.map(({ table }) => table[row]!)],
    })),
  };
}

export function deriveCircuitFunction(circuit: Circuit): Section {
  const formulas =
    circuit.gates.length > MAX_DRAWN_GATES
      ? [say(messages.formulasTooLarge({ most: MAX_DRAWN_GATES }))]
      : [say(messages.formulaRule()), ...definitionBlocks(formulasOf(circuit).definitions)];
  return { id: 'function', title: messages.function(), blocks: [...formulas, truthTableBlock(circuit)] };
}
