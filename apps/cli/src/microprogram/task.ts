import {
  buildDevice,
  runProgram,
  SCHEMES,
  type ControlChoice,
  type Device,
  type RunOptions,
} from '@sintez/core/microcode';
import type { Microprogram } from '../designs/design.ts';
import { inSource } from '../files.ts';
import { oneOf } from '../options.ts';
import type { ProgramFlags } from './flags.ts';

export const choiceOf = ({ control = 'explicit', pipelined }: ProgramFlags): ControlChoice => ({
  scheme: oneOf('--control', SCHEMES)(control),
  ...(pipelined && { pipelined }),
});

export const deviceOf = ({ program }: Microprogram, flags: ProgramFlags): Device =>
  buildDevice(program, choiceOf(flags));

/** The predicate is tried by itself, so that its errors point into the flag and not into the file. */
export function runOf({ program }: Microprogram, { inputs, until, limit }: ProgramFlags): RunOptions {
  if (until) inSource({ name: '--until', text: until }, () => runProgram(program, { until, limit: 1 }));
  return { inputs, until, limit };
}
