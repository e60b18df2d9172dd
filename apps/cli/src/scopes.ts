import { refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { controlMessages } from './control/messages.ts';
import type { Design } from './designs/design.ts';
import { loadDesign } from './designs/load.ts';

type Kind = 'logic' | 'machine' | 'chart';

/** The kinds of design that a flag, or a flag with one value, applies to. Any other applies to all. */
export type Scopes = Record<string, readonly Kind[]>;

export const only = (kinds: readonly Kind[], ...flags: string[]): Scopes =>
  Object.fromEntries(flags.map((flag) => [flag, kinds]));

export const CONTROL = ['machine', 'chart'] as const;

const SCOPES: Scopes = {
  ...only(
    ['logic'],
    '--form',
    '--vectors',
    '--methods',
    '--transition',
    '--rows',
    '--test',
    '--mark',
    '--to vcd',
  ),
  ...only(CONTROL, '--model', '--minimize', '--no-minimize', '--word', '--to kiss2', '--to dot'),
  ...only(CONTROL, '--flip-flop', '--encoding', '--codes', '--outputs-by-frequency', '--method', '--savings'),
  ...only(['chart'], '--waiting', '--remedy', '--shifts', '--to lsa'),
};

/** Refuses a flag that was given and applies to none of `designs`. */
export function requireInScope(command: Command, designs: Design[], own: Scopes = {}): void {
  const scopes = { ...SCOPES, ...own };
  const kinds = designs.map(({ control }): Kind => control?.kind ?? 'logic');
  for (const option of command.options) {
    const key = option.attributeName();
    const value: unknown = command.getOptionValue(key);
    if (command.getOptionValueSource(key) !== 'cli' || option.negate !== (value === false)) continue;
    for (const flag of [option.long!, `${option.long} ${String(value)}`])
      if (scopes[flag] && !kinds.some((kind) => scopes[flag]!.includes(kind)))
        refuse(controlMessages.outOfScope({ flag, kind: kinds[0]! }));
  }
}

/** The design of a command whose flags all apply to it. */
export async function loadFor(command: Command, file: string, locale: Locale, own?: Scopes): Promise<Design> {
  const design = await loadDesign(file, locale);
  requireInScope(command, [design], own);
  return design;
}
