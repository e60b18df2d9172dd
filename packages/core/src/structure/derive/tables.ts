import { messages as common } from '../../automata/derive/messages.ts';
import { markedState, tableBlock } from '../../automata/derive/tables.ts';
import { conditionNotation, DASH, outputNotation, stateNotation } from '../../automata/notation.ts';
import type { FlipFlopType } from '../../circuit/circuit.ts';
import type { Block, Row } from '../../derivation/blocks.ts';
import { bar, commaList, row, symbol, text, type Notation } from '../../derivation/notation.ts';
import type { PathTable } from '../../automata/machine.ts';
import { DEFAULT_TARGET } from '../../circuit/target.ts';
import { codedRows } from '../coded-table.ts';
import { counterPins, counterSignals } from '../counter.ts';
import { excitationOf } from '../excitation.ts';
import { planOf, type Plan } from '../plan.ts';
import { structuralRows, type StructuralRow } from '../rows.ts';
import { messages } from './messages.ts';

export const literalNotation = (literal: string): Notation =>
  literal.startsWith('!') ? bar(symbol(literal.slice(1))) : symbol(literal);

const listOf = (items: Notation[]) => (items.length ? commaList(items) : DASH);
const side = (names: readonly string[]) => row(names.map(symbol));

export function flipFlopTable(type: FlipFlopType): Block {
  const titles = [
    symbol('Q'),
    messages.nextState({ name: symbol('Q') }),
    ...[...type.toUpperCase()].map(symbol),
  ];
  const rows = ['00', '01', '10', '11'].map(([from, to]) => ({
    cells: [from!, to!, ...excitationOf(type, from!, to!)],
  }));
  return tableBlock(messages.flipFlop({ type: type.toUpperCase() }), titles, rows);
}

/** None for an automaton over bits. */
export function letterCodes({ table: { input, output, mark } }: Plan): Block[] {
  const rows = [input, output, mark].flatMap(({ bits, letters = [] }) =>
    letters.map(({ name, code }, at) => ({
      cells: [symbol(name), at ? '' : side(bits), code],
      divider: !at,
    })),
  );
  return rows.length
    ? [tableBlock(messages.letters(), [messages.letter(), messages.bits(), messages.code()], rows)]
    : [];
}

export function codedTable(plan: Plan): Block {
  const { table, codes, inputs, memory, outputs, excitations } = plan;
  const rows = codedRows(plan).map(({ state, vector, next, values }, at, all): Row => {
    const opens = all[at - 1]?.state !== state;
    const head = opens ? [stateNotation(table, state), codes[state]!] : ['', ''];
    return { cells: [...head, vector, next ?? DASH, ...values], divider: opens && at > 0 };
  });
  const titles = [common.state(), side(memory), side(inputs), messages.nextState({ name: side(memory) })];
  return tableBlock(messages.coded(), [...titles, ...[...outputs, ...excitations].map(symbol)], rows);
}

/** The paths into the nodes come first, and then those into each state. */
export function structuralTable(plan: Plan, onCounter: boolean): Block {
  const { table, codes, places } = plan;
  const rank = ({ to }: StructuralRow) =>
    typeof to !== 'number'
      ? places.length + Number(to === null)
      : to >= codes.length
        ? to - places.length
        : to;
  const nameOf = (place: number) =>
    place < codes.length ? stateNotation(table, place) : symbol(places[place]!);
  const endOf = ({ to }: StructuralRow) => {
    if (typeof to !== 'number') return [to ? messages.same() : DASH, DASH];
    return to < codes.length ? [markedState(table, to), codes[to]!] : [nameOf(to), DASH];
  };
  const pins = counterPins(plan);
  const drivenBy = (own: StructuralRow) =>
    onCounter
      ? counterSignals(plan, pins, own).map(symbol)
      : own.demands.map(({ excitation, when }) =>
          row([symbol(excitation), ...(when ? [text('('), literalNotation(when), text(')')] : [])]),
        );

  const hasOutput = table.output.bits.length > 0;
  const sorted = structuralRows(plan).sort((a, b) => rank(a) - rank(b));
  const rows = sorted.map((own, at): Row => {
    const opens = !at || rank(sorted[at - 1]!) !== rank(own);
    const cells = [
      nameOf(own.from),
      codes[own.from] ?? DASH,
      ...(opens ? endOf(own) : ['', '']),
      conditionNotation(table.input, own.when),
      ...(hasOutput ? [outputNotation(table.output, own.output)] : []),
      listOf(drivenBy(own)),
    ];
    return { cells, divider: opens && at > 0 };
  });
  const titles = [
    common.from(),
    messages.code(),
    common.to(),
    messages.code(),
    common.input(),
    ...(hasOutput ? [common.output()] : []),
  ];
  return tableBlock(
    table.nodes.length ? messages.tableWithNodes() : messages.table(),
    [...titles, messages.required()],
    rows,
  );
}

export const structuralTableOf = (
  table: PathTable,
  codes: readonly string[],
  flipFlop: FlipFlopType,
): Block => structuralTable(planOf(table, codes, flipFlop, DEFAULT_TARGET), false);
