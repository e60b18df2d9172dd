import { cyclesFor } from './bench.ts';
import { CONTROL_CHOICES, type ControlChoice } from './control/schemes.ts';
import { buildDevice, type Device } from './device.ts';
import { clockPeriod } from './period.ts';
import type { Program } from './program.ts';
import { runProgram, type Run, type RunOptions } from './run.ts';
import { buildUnit } from './unit/unit.ts';

/** Twelve devices are simulated, so a comparison runs for fewer ticks than the interpreter may. */
const COMPARED_TICKS = 5000;

export interface SchemeFigures {
  choice: ControlChoice;
  /** Of microinstructions. */
  words: number;
  /** In the used words of all its ROMs. */
  romBits: number;
  cycles: number;
  /** In gate delays. */
  period: number;
}

export function romSize({ roms, slots }: Device): Pick<SchemeFigures, 'words' | 'romBits'> {
  return {
    words: roms.length ? slots.filter(Boolean).length : 0,
    romBits: roms.reduce((sum, { words, width }) => sum + words.length * width, 0),
  };
}

/** Every scheme on one run. Cycles are counted to the end of the run's last microblock. */
export function compareSchemes(
  program: Program,
  options: RunOptions = {},
): { run: Run; rows: SchemeFigures[] } {
  const { outcome, ticks, microblocks } = runProgram(program, {
    ...options,
    limit: Math.min(options.limit ?? COMPARED_TICKS, COMPARED_TICKS),
  });
  const unit = buildUnit(program);
  const rows = CONTROL_CHOICES.map((choice) => {
    const device = buildDevice(program, choice, unit);
    return {
      choice,
      ...romSize(device),
      cycles: cyclesFor(device, microblocks, options.inputs),
      period: clockPeriod(device),
    };
  });
  return { run: { outcome, ticks, microblocks }, rows };
}
