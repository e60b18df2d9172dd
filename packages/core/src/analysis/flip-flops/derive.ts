import { vectorOf, type Output } from '../../boolean/specification.ts';
import type { FlipFlopType } from '../../circuit/circuit.ts';
import { say, type Derivation, type TableBlock } from '../../derivation/blocks.ts';
import type { Message } from '../../derivation/message.ts';
import { symbol } from '../../derivation/notation.ts';
import { coverBlock } from '../../two-level/derive/notation.ts';
import { minimize } from '../../two-level/minimize.ts';
import { convertFlipFlop, excitation, excitationFunctions, nextStateTable, pinNames } from './convert.ts';
import { messages } from './messages.ts';

const NEXT = 'Q′';

const tableBlock = (caption: Message, inputs: readonly string[], outputs: readonly Output[]): TableBlock => ({
  kind: 'table',
  caption,
  columns: [inputs, outputs.map(({ name }) => name)].flatMap((names, group) =>
    names.map((name, place) => ({ title: symbol(name), divider: group > 0 && !place })),
  ),
  rows: [...outputs[0]!.table].map((_, row) => ({
    cells: [...vectorOf(row, inputs.length), ...outputs.map(({ table }) => table[row]!)],
  })),
});

const minimalForm = (inputs: readonly string[], { name, table }: Output) =>
  coverBlock({ name, inputs, form: 'dnf' }, minimize(table).cubes);

function excitationBlock(type: FlipFlopType): TableBlock {
  const rows = [0, 1, 2, 3].map((row) => excitation(type, row >> 1, row & 1));
  const pins = pinNames(type).map((name, pin) => ({ name, table: rows.map((own) => own[pin]).join('') }));
  return tableBlock(messages.excitation({ type: type.toUpperCase() }), ['Q', NEXT], pins);
}

/** The transition table, the characteristic equation and the excitation table. */
export function deriveFlipFlop(type: FlipFlopType): Derivation {
  const inputs = [...pinNames(type), 'Q'];
  const next = { name: NEXT, table: nextStateTable(type) };
  const name = { type: type.toUpperCase() };
  const blocks = [
    say(messages.behaviour({ type })),
    tableBlock(messages.transitions(name), inputs, [next]),
    say(messages.characteristic()),
    minimalForm(inputs, next),
    excitationBlock(type),
  ];
  return { sections: [{ id: `flip-flop-${type}`, title: messages.title(name), blocks }] };
}

/** The `wanted` flip-flop from the `given` one: excitation functions, their minimal forms and the circuit. */
export function deriveFlipFlopConversion(wanted: FlipFlopType, given: FlipFlopType): Derivation {
  const { inputs, outputs } = excitationFunctions(wanted, given);
  const names = { wanted: wanted.toUpperCase(), given: given.toUpperCase() };
  const circuit = convertFlipFlop(wanted, given);
  const blocks = [
    say(messages.conversionRule(names)),
    excitationBlock(given),
    tableBlock(messages.functions(), inputs, [{ name: NEXT, table: nextStateTable(wanted) }, ...outputs]),
    say(messages.minimal()),
    ...outputs.map((output) => minimalForm(inputs, output)),
    { kind: 'circuit' as const, caption: messages.conversion(names), circuit },
    say(messages.verified({ cost: circuit.cost }), 'result'),
  ];
  return { sections: [{ id: `${wanted}-from-${given}`, title: messages.conversion(names), blocks }] };
}
