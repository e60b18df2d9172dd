import { MAX_TABLE_ROWS, tableBlock } from '../../automata/derive/tables.ts';
import { DASH } from '../../automata/notation.ts';
import { coverFormula } from '../../boolean/cube.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import { display, say, type Block, type Section } from '../../derivation/blocks.ts';
import type { Message } from '../../derivation/message.ts';
import { bracketed, commaList, joined, row, symbol, text, type Notation } from '../../derivation/notation.ts';
import type { Chart, ChartMark } from '../chart.ts';
import { flowOf, placesOf } from '../flow.ts';
import { transitionMatrix } from '../functions.ts';
import { codedChart, isCoded } from '../legend.ts';
import { lsaWords } from '../lsa/write.ts';
import { messages } from './messages.ts';

const MAX_DRAWN_VERTICES = 150;
const MAX_MATRIX_COLUMNS = 12;
const MEMBERS_IN_LINE = 12;

export const codesNotation = (codes: readonly string[]): Notation =>
  codes.length ? commaList(codes.map(symbol)) : DASH;

export const figure = (caption: Message, chart: Chart, marks?: ChartMark[]): Block =>
  chart.vertices.length > MAX_DRAWN_VERTICES
    ? say(messages.undrawn({ most: MAX_DRAWN_VERTICES }))
    : { kind: 'flowchart', caption, chart, ...(marks && { marks }) };

const wordNotation = (word: string) => (/^[xpyA]\d|^ω/.test(word) ? symbol(word) : text(word));

function lsaLines(chart: Chart): Block[] {
  const members = lsaWords(chart).map((group) => row(group.map(wordNotation)));
  return Array.from({ length: Math.ceil(members.length / MEMBERS_IN_LINE) }, (_, line) =>
    display(joined(members.slice(line * MEMBERS_IN_LINE, (line + 1) * MEMBERS_IN_LINE), text(' '))),
  );
}

function matrixBlock(chart: Chart): Block {
  const matrix = transitionMatrix(chart);
  const terms = matrix?.functions.reduce((sum, own) => sum + own.flat().length, 0) ?? 0;
  if (!matrix || terms > MAX_TABLE_ROWS) return say(messages.manyFunctions({ most: MAX_TABLE_ROWS }));
  const { inputs, operators, functions } = matrix;
  const names = operators.map((_, at) => symbol(`Y${at + 1}`));
  const sources = [
    messages.start(),
    ...operators.map(({ operations }, at) => row([names[at]!, bracketed(codesNotation(operations))])),
  ];
  const targets = [...names, messages.end()];
  const cell = (cubes: string[]) => (cubes.length ? notationOf(coverFormula(cubes, inputs, 'dnf')) : '');
  if (targets.length <= MAX_MATRIX_COLUMNS) {
    const rows = functions.map((own, from) => ({ cells: [sources[from]!, ...own.map(cell)] }));
    return tableBlock(messages.matrixCaption(), ['', ...targets], rows);
  }
  const rows = functions.flatMap((own, from) =>
    own.flatMap((cubes, to) => (cubes.length ? { cells: [sources[from]!, targets[to]!, cell(cubes)] } : [])),
  );
  const titles = [messages.fromOperator(), messages.toOperator(), messages.function()];
  return tableBlock(messages.functionList(), titles, rows);
}

/** A valid chart as it is drawn and coded, its LSA, and its transition functions. */
export function deriveChart(chart: Chart): Section[] {
  const flow = flowOf(chart);
  const { legend, inputs, outputs, shifts } = flow;
  const blocks: Block[] = [
    say(
      messages.summary({
        operators: placesOf(flow, 'operator').length,
        conditions: placesOf(flow, 'condition').length,
        inputs: inputs.length,
        outputs: outputs.length,
      }),
    ),
  ];
  if (!isCoded(legend)) {
    if (chart.vertices.length <= MAX_DRAWN_VERTICES) blocks.push(figure(messages.meaningful(), chart));
    const rows = [legend.conditions, legend.operations].flatMap((entries, group) =>
      entries.map(({ code, label }, at) => ({
        cells: [symbol(code), label],
        ...(group > 0 && !at && inputs.length > 0 && { divider: true }),
      })),
    );
    const columns = [{ title: messages.code() }, { title: messages.meaning(), align: 'left' as const }];
    blocks.push({ kind: 'table', caption: messages.legend(), columns, rows });
  }
  blocks.push(figure(messages.coded(), codedChart(chart, legend)));
  if (shifts.length) {
    const rows = shifts.map((shift) => ({
      cells: [symbol(shift.operation), codesNotation(shift.conditions)],
    }));
    blocks.push(tableBlock(messages.shifts(), [messages.operation(), messages.mayChange()], rows));
  }
  return [
    { id: 'chart', title: messages.chart(), blocks },
    { id: 'chart-lsa', title: messages.lsa(), blocks: [say(messages.lsaRule()), ...lsaLines(chart)] },
    {
      id: 'chart-matrix',
      title: messages.matrix(),
      blocks: [say(messages.matrixRule()), matrixBlock(chart)],
    },
  ];
}
