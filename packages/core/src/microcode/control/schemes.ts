import type { Module } from '../rtl/module.ts';
import { OWN } from '../rtl/module.ts';
import type { Slots } from './placement.ts';
import type { Rom } from './rom.ts';
import type { Step, Test } from './steps.ts';

export const SCHEMES = [
  'hardwired',
  'address-rom',
  'explicit',
  'partial',
  'short-cycle',
  'regular',
  'natural',
  'predictive',
] as const;
export type Scheme = (typeof SCHEMES)[number];

/** Those that the text gives both as sequential and as pipelined. The others have one timing. */
export const TWO_TIMINGS: readonly Scheme[] = ['address-rom', 'explicit', 'partial', 'regular'];

export interface ControlChoice {
  scheme: Scheme;
  pipelined?: boolean;
}

export const CONTROL_CHOICES: readonly ControlChoice[] = SCHEMES.flatMap((scheme) =>
  TWO_TIMINGS.includes(scheme) ? [{ scheme }, { scheme, pipelined: true }] : { scheme },
);

/** The address of the microinstruction that the next tick runs. */
export const NEXT = `${OWN}next`;

export interface ControlUnit {
  /** It reads the conditions and the ROMs, and drives the microcommand and the gate of the clock. */
  sequencer: Module;
  roms: Rom[];
  /** The program as it was split for the ROM. A hardwired unit has none. */
  steps: Step[];
  /** By address. A hardwired unit has a state for each tick of the program, and only its `name` and `block` mean anything. */
  slots: Slots;
  /** The inputs of the multiplexer of conditions, in the order of their codes H. Where H = 0 means no test, they start at 1. */
  tests: Test[];
  /** The microinstruction passes through a register, which makes the first tick after a reset an empty one. */
  isRegistered: boolean;
}
