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
import { equation, row, symbol, text } from '../../derivation/notation.ts';
import type { FunctionDesign } from '../design.ts';
import { Evaluation } from './evaluation.ts';
import { helperColumns } from './helper-columns.ts';
import { conditionNotation, rowListNotation } from './statement-notation.ts';
import type { Statement } from './syntax.ts';
import { messages } from './table-messages.ts';

const MAX_WHOLE_INPUTS = 7;
const ROWS_AT_EACH_END = 16;
const MAX_STATEMENTS = 24;
const MAX_STATEMENT_LENGTH = 1000;
const MAX_OUTPUT_COLUMNS = 32;

function statementBlock({ name, body, place }: Statement): Block {
  const subject = symbol(name);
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

function taskBlocks({ statements }: FunctionDesign): Block[] {
  const rules = statements.filter(({ body }) => body.kind !== 'row');
  const setRows = new Set(
    statements.flatMap(({ name, body }) => (body.kind === 'row' ? `${name} ${body.vector}` : [])),
  );
  const conditions = rules.flatMap(({ body }) => (body.kind === 'when' ? body : []));
  const overlaps =
    conditions.some(({ value }) => value === 'd') && conditions.some(({ value }) => value !== 'd');
  return [
    ...rules.slice(0, MAX_STATEMENTS).map(statementBlock),
    ...(rules.length > MAX_STATEMENTS
      ? [say(messages.moreStatements({ count: rules.length - MAX_STATEMENTS }))]
      : []),
    ...(conditions.some(({ condition }) => condition.op !== 'formula') ? [say(messages.numbers())] : []),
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
  const rowAt = (at: number): Row => {
    const number = 32 * words[at >> 5]! + (at & 31);
    const values = outputs.map(({ table }) => table[number]!);
    return {
      cells: [
        String(number),
        ...vectorOf(number, inputs.length),
        ...helpers.map((helper) => helper.cell(at)),
        ...values,
      ],
    };
  };
  const rowsFrom = (first: number, length: number) => Array.from({ length }, (_, at) => rowAt(first + at));
  const columns = [
    [text('N')],
    inputs.map(symbol),
    helpers.map(({ title }) => title),
    outputs.map(({ name }) => symbol(name)),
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
