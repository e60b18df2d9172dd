import type { Locale, Report, TitlePage } from '@sintez/core/derivation';
import {
  clockPeriod,
  compareSchemes,
  deriveDevice,
  deriveSchemes,
  deriveUnit,
  hexImage,
  romSize,
  writeHardware,
  type Device,
} from '@sintez/core/microcode';
import type { Microprogram } from '../designs/design.ts';
import { emit, jsonText } from '../files.ts';
import type { OutputOptions } from '../options.ts';
import { paragraphs } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';
import type { ProgramFlags } from './flags.ts';
import { choiceOf, deviceOf, runOf } from './task.ts';

type Flags = ProgramFlags & OutputOptions<string>;

function dataOf(device: Device) {
  const { program, choice, unit, roms } = device;
  return {
    choice,
    ...romSize(device),
    period: clockPeriod(device),
    conditions: program.conditions.map(({ text }) => text),
    rows: unit.rows.map((block) => program.blocks[block]!.name),
    signals: unit.signals,
    merged: unit.merged,
    roms: roms.map((rom) => ({ ...rom, hex: hexImage(rom) })),
  };
}

async function wholeWorking(design: Microprogram, flags: Flags) {
  const { deriveMicroprogram } = await import('@sintez/coursework');
  return deriveMicroprogram(design.program, { choice: choiceOf(flags), run: runOf(design, flags) }).sections;
}

export async function synthesizeMicroprogram(
  design: Microprogram,
  flags: Flags,
  locale: Locale,
): Promise<void> {
  const { to, steps, output } = flags;
  const device = deviceOf(design, flags);
  if (to === 'json') return emit(jsonText(dataOf(device)), output);
  if (to === 'verilog') return emit(writeHardware(device), output);
  const sections = steps
    ? await wholeWorking(design, flags)
    : [...deriveUnit(design.program), ...deriveDevice(device)];
  return emit(paragraphs(await stepsText(sections, locale)), output);
}

export async function compareMicroprogram(design: Microprogram, flags: Flags, locale: Locale): Promise<void> {
  const { to, steps, output } = flags;
  const comparison = () => compareSchemes(design.program, runOf(design, flags));
  if (to) return emit(jsonText(comparison()), output);
  const sections = steps ? await wholeWorking(design, flags) : deriveSchemes(comparison());
  return emit(paragraphs(await stepsText(sections, locale)), output);
}

export async function microprogramReport(
  design: Microprogram,
  flags: ProgramFlags,
  titlePage: Partial<TitlePage>,
  locale: Locale,
): Promise<Report> {
  const { assembleMicroprogramReport } = await import('@sintez/coursework');
  const { program, name } = design;
  return assembleMicroprogramReport(program, {
    choice: choiceOf(flags),
    run: runOf(design, flags),
    titlePage,
    name,
    locale,
  });
}
