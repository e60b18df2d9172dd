import { refuse } from '../derivation/diagnostic.ts';
import { checkDevice } from './check.ts';
import { hardwired } from './control/hardwired.ts';
import { TWO_TIMINGS, type ControlChoice, type ControlUnit } from './control/schemes.ts';
import { microprogrammed } from './control/sequencer.ts';
import { messages, schemeNames } from './messages.ts';
import type { Program } from './program.ts';
import { buildUnit, type OperationalUnit } from './unit/unit.ts';

/** An operational unit and a control unit, joined by the names of their nets. */
export interface Device extends ControlUnit {
  program: Program;
  choice: ControlChoice;
  unit: OperationalUnit;
}

/** The device that runs a program, checked against the interpreter. */
export function buildDevice(program: Program, choice: ControlChoice, unit = buildUnit(program)): Device {
  const { scheme, pipelined } = choice;
  if (pipelined && !TWO_TIMINGS.includes(scheme))
    refuse(messages.notPipelined({ scheme: schemeNames[scheme]() }));
  const device = {
    program,
    choice,
    unit,
    ...(scheme === 'hardwired' ? hardwired(program, unit) : microprogrammed(program, unit, choice)),
  };
  const difference = checkDevice(device);
  if (difference) throw new Error(`the ${scheme} device differs from the interpreter: ${difference}`);
  return device;
}
