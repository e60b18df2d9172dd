import { InputError, say, type Block, type Derivation, type Section } from '@sintez/core/derivation';
import {
  buildDevice,
  buildUnit,
  chartOfProgram,
  compareSchemes,
  deriveDevice,
  deriveRun,
  deriveSchemes,
  deriveUnit,
  runProgram,
  SHOWN_TICKS,
  type ControlChoice,
  type Exit,
  type Program,
  type RunOptions,
} from '@sintez/core/microcode';
import { messages } from './messages.ts';

export interface MicroprogramOptions {
  /** Explicit addresses by default. */
  choice?: ControlChoice;
  run?: RunOptions;
}

const MAX_LISTED_BLOCKS = 256;
const MAX_DRAWN_VERTICES = 150;
/** Of one microblock's jumps. The rest of a wider branch is cut short. */
const MAX_WRITTEN_TESTS = 16;

function jumpText({ blocks, conditions }: Program, whole: Exit): string {
  let tests = 0;
  const label = (block: number) => (blocks[block]!.kind === 'stop' ? 'STOP' : blocks[block]!.name);
  function write(exit: Exit): string {
    switch (exit.kind) {
      case 'go':
        return label(exit.to);
      case 'test':
        if (++tests > MAX_WRITTEN_TESTS) return '…';
        return `GO(${conditions[exit.condition]!.text}; ${write(exit.zero)}, ${write(exit.one)})`;
      case 'call':
        return `CALL ${label(exit.to)}, GO ${label(exit.back)}`;
      case 'return':
        return 'RETURN';
      case 'table':
        return `JUMP((${exit.conditions.map((own) => conditions[own]!.text).join(', ')}); ${exit.targets.map(label).join(', ')})`;
    }
  }
  return whole.kind === 'go' && blocks[whole.to]!.kind !== 'stop' ? `GO ${write(whole)}` : write(whole);
}

function listing(program: Program): Block {
  const blocks = program.blocks.filter(({ kind }) => kind !== 'stop');
  if (blocks.length > MAX_LISTED_BLOCKS) return say(messages.long({ most: MAX_LISTED_BLOCKS }));
  return {
    kind: 'table',
    caption: messages.text(),
    columns: [messages.label(), messages.operations(), messages.jump()].map((title) => ({
      title,
      align: 'left',
    })),
    rows: blocks
      .sort((a, b) => a.place.from - b.place.from)
      .map(({ name, assignments, exit }) => ({
        cells: [name, assignments.map(({ text }) => text).join('; ') || '–', jumpText(program, exit)],
      })),
  };
}

function chartBlocks(program: Program): Block[] {
  try {
    const { chart } = chartOfProgram(program);
    return chart.vertices.length > MAX_DRAWN_VERTICES
      ? [say(messages.largeChart({ most: MAX_DRAWN_VERTICES }))]
      : [{ kind: 'flowchart', caption: messages.chart(), chart }];
  } catch (error) {
    // A recursive program has no GSA, but it has a device.
    if (error instanceof InputError) return error.diagnostics.map(({ message }) => say(message));
    throw error;
  }
}

function programSection(program: Program): Section {
  const wires = program.wires.map(({ text }) => text).join('; ');
  const blocks = [
    say(messages.timing()),
    ...(wires ? [say(messages.wires({ wires }))] : []),
    listing(program),
    ...chartBlocks(program),
  ];
  return { id: 'microprogram', title: messages.program(), blocks };
}

/** From the text to the chosen device, with one run and all schemes compared on it. */
export function deriveMicroprogram(program: Program, options: MicroprogramOptions = {}): Derivation {
  const { choice = { scheme: 'explicit' }, run } = options;
  const trace = runProgram(program, run, SHOWN_TICKS);
  const unit = buildUnit(program);
  return {
    sections: [
      programSection(program),
      ...deriveUnit(program, unit),
      ...deriveDevice(buildDevice(program, choice, unit)),
      ...deriveRun(program, trace),
      ...deriveSchemes(compareSchemes(program, run)),
    ],
  };
}
