import type { MicroprogramInput } from '../../../generated/graphql.ts';
import { constant } from '../../control/control-input.ts';
import type { Settings } from '../settings.ts';

export const reportInput = ({ choice, run }: Settings): MicroprogramInput => ({
  scheme: constant(choice.scheme),
  pipelined: choice.pipelined,
  inputs: Object.entries(run.inputs).map(([name, value]) => ({ name, value })),
  until: run.until,
});
