import { vectorOf } from '../../boolean/specification.ts';
import type { Circuit } from '../../circuit/circuit.ts';
import { say, type Block, type Derivation, type Section } from '../../derivation/blocks.ts';
import type { Message } from '../../derivation/message.ts';
import { commaList, row, symbol, text, type Notation } from '../../derivation/notation.ts';
import {
  checkingTest,
  diagnosticTest,
  FAULT_TABLE_LIMITS,
  faultTableOf,
  irredundantCheckingTests,
  type FaultTable,
  type TableTest,
} from '../faults/fault-table.ts';
import type { Fault, FaultTest } from '../faults/generate.ts';
import { faultMessages as messages } from './fault-messages.ts';
import { signalNotation } from './notation.ts';

const MAX_SHOWN_VECTORS = 32;
const MAX_SHOWN_FAULTS = 40;
const MAX_SHOWN_TESTS = 12;
const MAX_LISTED_VECTORS = 500;

/** `g2/0` is the output of g2 stuck at 0, and `g2.1/0` is its first input alone. */
const faultNotation = ({ signal, branch, value }: Fault): Notation =>
  row([
    ...(branch ? [signalNotation(branch.gate), text(`.${branch.pin + 1}`)] : [signalNotation(signal)]),
    text(`/${value}`),
  ]);

const faultList = (faults: readonly Fault[]): Notation =>
  commaList([
    ...faults.slice(0, MAX_SHOWN_FAULTS).map(faultNotation),
    ...(faults.length > MAX_SHOWN_FAULTS ? [text('…')] : []),
  ]);

const redundantBlock = (faults: readonly Fault[]): Block =>
  faults.length
    ? say(messages.redundant({ faults: faultList(faults) }), 'warning')
    : say(messages.noRedundant());

/** A cell holds the outputs where they differ from the sound circuit's. */
function responsesBlock(
  { vectors, sound, classes }: FaultTable,
  rows: readonly number[],
  width: number,
  caption: Message,
): Block {
  if (rows.length > MAX_SHOWN_VECTORS)
    return say(messages.tableTooWide({ caption, most: MAX_SHOWN_VECTORS }));
  return {
    kind: 'table',
    caption,
    columns: [
      { title: messages.fault(), align: 'left' },
      ...rows.map((at, place) => ({ title: vectors[at]!, vertical: true, divider: !place })),
      { title: messages.alike(), align: 'left', divider: true },
    ],
    rows: [
      { cells: [messages.sound(), ...rows.map((at) => vectorOf(sound[at]!, width)), ''], strong: true },
      ...classes.map(({ faults: [first, ...alike], responses }, place) => ({
        cells: [
          faultNotation(first!),
          ...rows.map((at) => (responses[at] === sound[at] ? '' : vectorOf(responses[at]!, width))),
          alike.length ? faultList(alike) : '',
        ],
        divider: !place,
      })),
    ],
  };
}

function tableSections(table: FaultTable, width: number): Section[] {
  const listOf = (rows: readonly number[]) => rows.map((at) => table.vectors[at]).join(', ');
  const result = ({ rows, proven }: TableTest) =>
    say(messages.test({ count: rows.length, vectors: listOf(rows), proven: String(proven) }), 'result');
  const all = irredundantCheckingTests(table) ?? [];
  const others: Block[] =
    all.length < 2
      ? []
      : [
          {
            kind: 'table',
            caption: messages.irredundant({
              count: all.length,
              hidden: Math.max(0, all.length - MAX_SHOWN_TESTS),
              shown: MAX_SHOWN_TESTS,
            }),
            columns: [
              { title: messages.length() },
              { title: messages.vectors(), align: 'left', divider: true },
            ],
            rows: all.slice(0, MAX_SHOWN_TESTS).map((rows) => ({ cells: [`${rows.length}`, listOf(rows)] })),
          },
        ];
  const diagnostic = diagnosticTest(table);
  const faults = table.classes.reduce((sum, own) => sum + own.faults.length, table.redundant.length);
  return [
    {
      id: 'faults',
      title: messages.table(),
      blocks: [
        say(messages.model()),
        say(messages.tableRule({ faults, classes: table.classes.length })),
        responsesBlock(table, [...table.vectors.keys()], width, messages.table()),
        redundantBlock(table.redundant),
      ],
    },
    {
      id: 'checking-test',
      title: messages.checking(),
      blocks: [say(messages.checkingRule()), result(checkingTest(table)), ...others],
    },
    {
      id: 'diagnostic-test',
      title: messages.diagnostic(),
      blocks: [
        say(messages.diagnosticRule()),
        result(diagnostic),
        responsesBlock(table, diagnostic.rows, width, messages.dictionary()),
      ],
    },
  ];
}

/** What the generator found for a circuit of any size. */
export function deriveFaultTest({ vectors, faults, redundant, undecided }: FaultTest): Derivation {
  const detected = faults - redundant.length - undecided.length;
  const blocks: Block[] = [
    say(messages.model()),
    say(
      messages.generated({ count: vectors.length, detected, faults, redundant: redundant.length }),
      'result',
    ),
    ...(redundant.length ? [redundantBlock(redundant)] : []),
    ...(undecided.length ? [say(messages.undecided({ faults: faultList(undecided) }), 'warning')] : []),
    {
      kind: 'table',
      caption: messages.testVectors({
        hidden: Math.max(0, vectors.length - MAX_LISTED_VECTORS),
        shown: MAX_LISTED_VECTORS,
      }),
      columns: [{ title: symbol('i') }, { title: messages.vectors(), align: 'left', divider: true }],
      rows: vectors
        .slice(0, MAX_LISTED_VECTORS)
        .map((vector, place) => ({ cells: [`${place + 1}`, vector] })),
    },
  ];
  return { sections: [{ id: 'checking-test', title: messages.checking(), blocks }] };
}

export function deriveFaults(circuit: Circuit, test?: FaultTest): Section[] {
  const table = faultTableOf(circuit);
  if (table) return tableSections(table, circuit.outputs.length);
  return [
    { id: 'faults', title: messages.table(), blocks: [say(messages.tooLarge(FAULT_TABLE_LIMITS))] },
    ...(test ? deriveFaultTest(test).sections : []),
  ];
}
