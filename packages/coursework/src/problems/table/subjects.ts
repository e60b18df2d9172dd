import { readAutomaton } from '@sintez/core/automaton-files';
import { numberedNames } from '@sintez/core/collections';
import { InputError, refuse, symbol, type Message } from '@sintez/core/derivation';
import { readFunctionText, writeFunctionText } from '@sintez/core/formats';
import { checkChart, readLsa } from '@sintez/core/gsa';
import { readProgram } from '@sintez/core/microcode';
import { messages as variantMessages } from '../../variants/messages.ts';
import type { Subject } from '../../worksheet/task.ts';
import { readCircuitText } from '../circuit-text.ts';
import {
  chartDraft,
  circuitDraft,
  functionDraft,
  machineDraft,
  microprogramDraft,
  type Draft,
} from '../entry.ts';
import { messages } from '../messages.ts';
import type { Cell } from './cells.ts';
import { VECTOR } from './layout.ts';

const MAX_INPUTS = 12;
const MAX_AUTOMATON_BITS = 8;

/** A line such as `f = …` or `C[3] = …`. A condition starts with an input instead. */
const STATEMENT =
  /^\s*(?:(?:inputs|входы)\s|(?![xх][\d_₀-₉])\p{L}[\p{L}\d_]*(?:\[[^\]]*\]|\([^)]*\))?\s*=)/imu;

/** The place has only its offsets in the table so far. */
const refuseAt = (message: Message, from: number, length: number): never =>
  refuse(message, { from, to: from + length, line: 0, column: 0 });

const refuseCell = (message: Message, { from, text }: Cell): never => refuseAt(message, from, text.length);

/** Reads cells as the lines of one text, each after its prefix, and moves a fault's place into the table. */
function readCells<Result>(cells: Cell[], read: (text: string) => Result, prefixes: string[] = []): Result {
  const lines = cells.map(({ text }, at) => (prefixes[at] ?? '') + text);
  try {
    return read(lines.join('\n'));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ message, place }] = error.diagnostics;
    if (!place) return refuseCell(message, cells[0]!);
    let [at, offset] = [0, place.from];
    while (at < lines.length - 1 && offset > lines[at]!.length) offset -= lines[at++]!.length + 1;
    const inside = Math.max(0, offset - (prefixes[at]?.length ?? 0));
    return refuseAt(message, cells[at]!.from + inside, place.to - place.from);
  }
}

function requireInputs(count: number, most: number): void {
  if (count > most) refuse(messages.manyInputs({ most }));
}

function ofVectors(cells: Cell[], longest: number): Draft {
  const outputs = cells.map((cell, at) => {
    const { length } = cell.text;
    if (!VECTOR.test(cell.text) || length & (length - 1)) refuseCell(messages.vectorLength(), cell);
    if (length < longest) refuseCell(messages.unlikeVectors({ length, longest }), cell);
    return { name: cells.length > 1 ? `f${at + 1}` : 'f', table: cell.text.replace(/[^01]/g, 'd') };
  });
  const inputs = numberedNames('x', Math.log2(cells[0]!.text.length));
  requireInputs(inputs.length, MAX_INPUTS);
  return functionDraft({
    statement: outputs.map(({ name, table }) => messages.vector({ name: symbol(name), values: table })),
    lines: [writeFunctionText({ inputs, outputs }).trimEnd()],
  });
}

function checkedText(text: string): string[] {
  requireInputs(readFunctionText(text).inputs.length, MAX_INPUTS);
  return text.split('\n');
}

function ofConditions(given: Cell[]): Draft {
  const cells = given.map((cell) => ({ ...cell, text: cell.text.replaceAll('\n', ' ') }));
  const [ones, dontCares, extra] = cells;
  if (extra) refuseCell(messages.extraCell(), extra);
  const statement = [
    variantMessages.ones({ condition: ones!.text }),
    ...(dontCares ? [variantMessages.dontCares({ condition: dontCares.text })] : []),
  ];
  if (dontCares && /^\d+$/.test(dontCares.text)) refuseCell(messages.extraCell(), dontCares);
  return functionDraft({ statement, lines: readCells(cells, checkedText, ['f = 1 when ', 'f = d when ']) });
}

function ofFunctions(cells: Cell[], longestVector: number): Draft {
  const { text } = cells[0]!;
  if (VECTOR.test(text) || /^[\d.,]+(e\+?\d+)?$/i.test(text)) return ofVectors(cells, longestVector);
  if (!STATEMENT.test(text)) return ofConditions(cells);
  const lines = readCells(cells, checkedText);
  const statement = lines.filter((line) => line.trim()).map((line) => messages.functionText({ line }));
  return functionDraft({ statement, lines });
}

function ofMachine(text: string): Draft {
  const { machine } = readAutomaton(text);
  requireInputs(machine.input.bits.length, MAX_AUTOMATON_BITS);
  return machineDraft(machine);
}

function ofChart(text: string): Draft {
  const chart = readLsa(text);
  const fault = checkChart(chart).find(({ severity }) => severity === 'error');
  return fault ? refuse(fault.message) : chartDraft(chart);
}

function ofProgram(text: string): Draft {
  readProgram(text);
  return microprogramDraft(text);
}

/** The problem in the cells of one row. */
export function draftOf(given: Cell[], kind: Subject['kind'], longestVector: number): Draft {
  const isFilled = ({ text }: Cell) => !/^[-–—]?$/.test(text);
  const cells = given.filter(isFilled);
  // A condition for don't-cares must not move up into the empty place of the one for 1.
  if (!cells.length || (kind === 'function' && !isFilled(given[0]!) && !STATEMENT.test(cells[0]!.text)))
    refuse(messages.emptyRow());
  if (kind === 'function') return ofFunctions(cells, longestVector);
  if (kind === 'circuit') return circuitDraft(readCells(cells, (text) => readCircuitText(text, MAX_INPUTS)));
  if (cells[1]) refuseCell(messages.extraCell(), cells[1]);
  return readCells(cells, { automaton: ofMachine, gsa: ofChart, microprogram: ofProgram }[kind]);
}
