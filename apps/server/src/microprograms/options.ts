import { refuse } from '@sintez/core/derivation';
import type { ControlChoice, RunOptions } from '@sintez/core/microcode';
import type { ControlScheme, MicroprogramComparisonArgs, MicroprogramInput } from '../generated/resolvers.ts';
import { kebabCase } from '../graphql/enums.ts';
import { firstRepeat, limited } from '../graphql/input.ts';
import { microprogramMessages } from './messages.ts';

export interface MicroprogramChoice {
  choice?: ControlChoice;
  run?: RunOptions;
}

export function runOptionsOf({ inputs, until, limit }: Partial<MicroprogramComparisonArgs>): RunOptions {
  const twice = firstRepeat(inputs?.map(({ name }) => name) ?? []);
  if (twice !== undefined) refuse(microprogramMessages.inputTwice({ name: twice.slice(0, 100) }));
  return {
    inputs: Object.fromEntries(inputs?.map(({ name, value }) => [name, value]) ?? []),
    until: until == null ? undefined : limited(until, microprogramMessages.until()),
    limit: limit ?? undefined,
  };
}

export const controlChoiceOf = (scheme: ControlScheme, pipelined?: boolean | null): ControlChoice => ({
  scheme: kebabCase(scheme),
  ...(pipelined && { pipelined }),
});

export const microprogramChoiceOf = ({
  scheme,
  pipelined,
  ...run
}: MicroprogramInput): MicroprogramChoice => ({
  choice: scheme || pipelined ? controlChoiceOf(scheme ?? 'EXPLICIT', pipelined) : undefined,
  run: runOptionsOf(run),
});
