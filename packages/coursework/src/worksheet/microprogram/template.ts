import { refuse, type Content } from '@sintez/core/derivation';
import { buildDevice, exitsUnder, usualUntil } from '@sintez/core/microcode';
import { Random } from '@sintez/core/search';
import { cellKey, type Answer, type GridInput, type Step } from '../task.ts';
import type { TemplateDefinition } from '../template.ts';
import { checkers, resultsOf, SIZES, TICKS, VALUE } from './checkers.ts';
import { givenBy, givenIn, inputsText, inputsToAsk, type Given } from './given.ts';
import { messages } from './messages.ts';
import { judgeFlow } from './rom-flow.ts';
import { ADDRESSINGS, readRom, sizeOf, writeRom, type Addressing } from './rom-text.ts';
import { rowName, trueTable, writeMerging } from './signals.ts';
import { labels, prompts, titles } from './step-messages.ts';

type Made = Omit<Step, 'id' | 'title'>;

const EXAMPLES: Record<Addressing, string> = {
  explicit: '12 m9 10x1 x1 13 15',
  partial: '12 m9 10x1 x1 7 x',
  regular: '12 m9 10x1 x1 0 15',
};

/** The words have no fields for a stack, a table of addresses or flags. */
function requirePlainJumps(given: Given): void {
  const { program, unit } = given;
  for (const { exit } of program.blocks)
    if (exitsUnder(exit).some(({ kind }) => kind !== 'go' && kind !== 'test')) refuse(messages.onlyGo());
  const flagged = buildDevice(program, { scheme: 'explicit' }, unit).tests.find((test) => test.flagged);
  if (flagged) refuse(messages.needsFlag({ condition: program.conditions[flagged.condition]!.text }));
  if (judgeFlow(given, readRom(given, 'explicit', writeRom(given, 'explicit'))).status !== 'correct')
    refuse(messages.longWait());
}

const numbersGrid = (rows: [string, Content][]): GridInput => ({
  kind: 'grid',
  heads: [labels.quantity()],
  columns: [{ key: VALUE, title: labels.value() }],
  rows: rows.map(([key, title]) => ({ key, cells: [title] })),
});

const numbersAnswer = (values: [string, number][]): Answer => ({
  text: '',
  fields: Object.fromEntries(values.map(([key, value]) => [cellKey(key, VALUE), `${value}`])),
});

function runStep({ program }: Given): Made {
  const inputs = inputsToAsk(program, new Random(1)) ?? refuse(messages.endless());
  const registers = program.variables.filter(({ role }) => role === 'memory');
  return {
    prompt: prompts.run({ inputs: inputsText(inputs), until: usualUntil(program) || 'none' }),
    input: numbersGrid([
      ...registers.map(({ name }): [string, Content] => [name, name]),
      [TICKS, labels.ticks()],
    ]),
    check: { kind: 'run', inputs },
  };
}

const signalsStep = (given: Given): Made => ({
  prompt: prompts.signals(),
  input: {
    kind: 'grid',
    heads: [labels.block()],
    columns: given.unit.signals.map(({ name }, at) => ({ key: `${at}`, title: name })),
    rows: Array.from({ length: given.names.length + 1 }, (_, row) => ({
      key: `${row}`,
      cells: [rowName(given, row)],
    })),
    values: ['0', '1', 'x'],
  },
  check: { kind: 'signals' },
});

const romSteps = (addressing: Addressing): Record<string, Made> => ({
  [`${addressing}-rom`]: {
    prompt: prompts.rom({ addressing }),
    input: { kind: 'text', example: EXAMPLES[addressing] },
    check: { kind: 'rom', of: addressing },
  },
  [`${addressing}-size`]: {
    prompt: prompts.size({ addressing }),
    input: numbersGrid(SIZES.map((key) => [key, labels[key]()])),
    check: { kind: 'size', of: addressing },
  },
});

export const microprogram: TemplateDefinition<'microprogram'> = {
  subject: 'microprogram',
  outline: [
    { id: 'run', title: titles.run(), weight: 1 },
    { id: 'signals', title: titles.signals(), weight: 3 },
    { id: 'merging', title: titles.merging(), weight: 2 },
    ...ADDRESSINGS.flatMap((addressing) => [
      { id: `${addressing}-rom`, title: titles.rom({ addressing }), weight: 2, needs: 'merging' },
      { id: `${addressing}-size`, title: titles.size({ addressing }), weight: 1, needs: `${addressing}-rom` },
    ]),
  ],
  steps({ source }) {
    const given = givenBy(source);
    requirePlainJumps(given);
    return {
      run: runStep(given),
      signals: signalsStep(given),
      merging: {
        prompt: prompts.merging(),
        input: { kind: 'text', example: 'y1 = uwP, ¬umQ' },
        check: { kind: 'merging' },
      },
      ...Object.fromEntries(ADDRESSINGS.flatMap((addressing) => Object.entries(romSteps(addressing)))),
    };
  },
  checkers,
  solve(step, task) {
    const [given, addressing] = [givenIn(task), step.check.of as Addressing];
    switch (step.check.kind) {
      case 'run':
        return numbersAnswer(resultsOf(given, step));
      case 'signals': {
        const cells = trueTable(given).flatMap((column, signal) =>
          [...column].map((value, row) => [cellKey(`${row}`, `${signal}`), value] as const),
        );
        return { text: '', fields: Object.fromEntries(cells) };
      }
      case 'merging':
        return { text: writeMerging(given), fields: {} };
      case 'rom':
        return { text: writeRom(given, addressing), fields: {} };
      default:
        return numbersAnswer(
          Object.entries(sizeOf(given, addressing, readRom(given, addressing, writeRom(given, addressing)))),
        );
    }
  },
};
