import { refuse } from '@sintez/core/derivation';
import { hexImage, writeHardware, writeHardwareBench } from '@sintez/core/microcode';
import type { Microprogram } from '../designs/design.ts';
import { emit } from '../files.ts';
import type { ProgramFlags } from './flags.ts';
import { programMessages } from './messages.ts';
import { deviceOf, runOf } from './task.ts';

export function convertMicroprogram(
  design: Microprogram,
  flags: ProgramFlags & { to: 'verilog' | 'hex'; output?: string; testBench?: boolean; rom?: number },
): Promise<void> {
  const { to, output, testBench, rom } = flags;
  const device = deviceOf(design, flags);
  if (to === 'verilog')
    return emit(testBench ? writeHardwareBench(device, runOf(design, flags)) : writeHardware(device), output);
  const { roms } = device;
  if (!roms.some(({ width }) => width)) refuse(programMessages.noRom());
  const names = roms.map(({ name }, at) => `${at + 1} (${name})`).join(', ');
  const chosen = rom === undefined && roms.length === 1 ? roms[0] : roms[(rom ?? 0) - 1];
  return emit(hexImage(chosen ?? refuse(programMessages.whichRom({ names }))), output);
}
