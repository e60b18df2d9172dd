import { wordCountOf } from '../../boolean/bits.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import { vectorOf, type Output } from '../../boolean/specification.ts';
import {
  display,
  say,
  type Block,
  type Row,
  type Section,
  type TableBlock,
} from '../../derivation/blocks.ts';
import { bracketed, equation, joined, row, symbol, text } from '../../derivation/notation.ts';
import type { FunctionDesign } from '../design.ts';
import { busColumns } from './bus-columns.ts';
import type { Bus } from './bus.ts';
import { Evaluation } from './evaluation.ts';
import { helperColumns } from './helper-columns.ts';
import { conditionNotation, quantityNotation, rowListNotation } from './statement-notation.ts';
import { isLowerBit, numbersIn, quantitiesOf, type Statement } from './syntax.ts';
import { messages } from './table-messages.ts';

const MAX_WHOLE_INPUTS = 7;
const ROWS_AT_EACH_END = 16;
const MAX_STATEMENTS = 24;
const MAX_STATEMENT_LENGTH = 1000;
const MAX_OUTPUT_COLUMNS = 32;

function statementBlock({ name, body, place }: Statement): Block {
  const subject = symbol(body.kind === 'number' ? body.bus.name : name);
  if (place.to - place.from > MAX_STATEMENT_LENGTH)
    return say(messages.longStatement({ name: subject, line: place.line }));
  switch (body.kind) {
    case 'formula':
      return display(equation(subject, notationOf(body.formula)));
    case 'table':
      return display(equation(subject, text(`(${body.table})`)));
    case 'rows': {
      const listed = rowListNotation(body.value === '1' ? '∨' : '∧', body.rows);
      const free = body.dontCares.length ? [text(', '), rowListNotation('d', body.dontCares)] : [];
      return display(equation(subject, row([listed, ...free])));
    }
    case 'number': {
      const value = equation(subject, body.value === 'd' ? text('d') : quantityNotation(body.value));
      return body.condition
        ? say(messages.when({ value, condition: conditionNotation(body.condition) }))
        : display(value);
    }
    case 'when':
      return say(
        messages.when({
          value: equation(subject, text(body.value)),
          condition: conditionNotation(body.condition),
        }),
      );
    default:
      return say(messages.otherwise({ value: equation(subject, text(body.value)) }));
  }
}

function busesBlock(buses: readonly Bus[]): Block {
  const lists = buses
    .slice(0, MAX_STATEMENTS)
    .map(({ name, bits }) => equation(symbol(name), bracketed(joined(bits.map(symbol), text(', ')))));
  return say(messages.buses({ buses: joined(lists, text('; ')) }));
}

function codeBlocks(buses: readonly Bus[]): Block[] {
  return (['sign-magnitude', 'twos-complement'] as const).flatMap((code) => {
    const names = buses.filter((bus) => bus.code === code).map(({ name }) => symbol(name));
    const sentence = code === 'sign-magnitude' ? messages.signMagnitude : messages.twosComplement;
    return names.length ? say(sentence({ names: joined(names, text(', ')) })) : [];
  });
}

function taskBlocks({ statements, buses }: FunctionDesign): Block[] {
  const rules = statements.filter((statement) => statement.body.kind !== 'row' && !isLowerBit(statement));
  const numbers = rules.flatMap(({ body }) => quantitiesOf(body)).flatMap(numbersIn);
  const setRows = new Set(
    statements.flatMap(({ name, body }) => (body.kind === 'row' ? `${name} ${body.vector}` : [])),
  );
  const conditions = rules.flatMap(({ body }) => (body.kind === 'when' ? body : []));
  const overlaps =
    conditions.some(({ value }) => value === 'd') && conditions.some(({ value }) => value !== 'd');
  return [
    ...(buses ? [busesBlock(buses), ...codeBlocks(buses)] : []),
    ...rules.slice(0, MAX_STATEMENTS).map(statementBlock),
    ...(rules.length > MAX_STATEMENTS
      ? [say(messages.moreStatements({ count: rules.length - MAX_STATEMENTS }))]
      : []),
    ...(numbers.some(({ bits, bus }) => !bus && bits.length > 1) ? [say(messages.numbers())] : []),
    ...(overlaps ? [say(messages.dontCareWins())] : []),
    ...(setRows.size ? [say(messages.setRows({ count: setRows.size }))] : []),
  ];
}

function tableBlock(design: FunctionDesign, outputs: readonly Output[]): TableBlock {
  const { inputs, statements } = design;
  const isWhole = inputs.length <= MAX_WHOLE_INPUTS;
  const wordCount = wordCountOf(inputs.length);
  const words = Int32Array.from(isWhole ? Array(wordCount).keys() : [0, wordCount - 1]);
  const helpers = helperColumns(design, new Evaluation(inputs, statements, words), words.length);
  const { operands, results } = busColumns({ ...design, outputs });
  const rowAt = (at: number): Row => {
    const number = 32 * words[at >> 5]! + (at & 31);
    const values = outputs.map(({ table }) => table[number]!);
    return {
      cells: [
        String(number),
        ...vectorOf(number, inputs.length),
        ...operands.map(({ cell }) => cell(number)),
        ...helpers.map((helper) => helper.cell(at)),
        ...values,
        ...results.map(({ cell }) => cell(number)),
      ],
    };
  };
  const rowsFrom = (first: number, length: number) => Array.from({ length }, (_, at) => rowAt(first + at));
  const columns = [
    [text('N')],
    inputs.map(symbol),
    [...operands.map(({ name }) => symbol(name)), ...helpers.map(({ title }) => title)],
    outputs.map(({ name }) => symbol(name)),
    results.map(({ name }) => symbol(name)),
  ].flatMap((group, index) => group.map((title, at) => ({ title, ...(index && !at && { divider: true }) })));
  const gap = { cells: columns.map(() => '⋮') };
  const rows = isWhole
    ? rowsFrom(0, 2 ** inputs.length)
    : [...rowsFrom(0, ROWS_AT_EACH_END), gap, ...rowsFrom(64 - ROWS_AT_EACH_END, ROWS_AT_EACH_END)];
  return { kind: 'table', caption: messages.title(), columns, rows };
}

function countsBlock({ name, table }: Output): Block {
  let [ones, zeros] = [0, 0];
  for (let at = 0; at < table.length; at++) {
    if (table[at] === '1') ones++;
    else if (table[at] === '0') zeros++;
  }
  return say(
    messages.counts({ name: symbol(name), ones, zeros, dontCares: table.length - ones - zeros }),
    'result',
  );
}

/** The task as mathematics, and its truth table with the working in helper columns. */
export function deriveTruthTable(design: FunctionDesign): Section {
  const { inputs, outputs } = design;
  const shown = outputs.slice(0, MAX_OUTPUT_COLUMNS);
  const rows = 2 ** inputs.length;
  return {
    id: 'truth-table',
    title: messages.title(),
    blocks: [
      ...taskBlocks(design),
      ...(inputs.length > MAX_WHOLE_INPUTS
        ? [say(messages.someRows({ rows, shown: ROWS_AT_EACH_END }))]
        : []),
      ...(shown.length < outputs.length
        ? [say(messages.someOutputs({ outputs: outputs.length, shown: shown.length }))]
        : []),
      tableBlock(design, shown),
      ...shown.map(countsBlock),
    ],
  };
}
