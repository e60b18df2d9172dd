import { refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { controlMessages } from './control/messages.ts';
import type { Design } from './designs/design.ts';
import { loadDesign } from './designs/load.ts';
import { TARGET_FLAGS } from './options.ts';

type Kind = 'logic' | 'machine' | 'chart' | 'program';

/** The kinds of design that a flag, or a flag with one value, applies to. Any other applies to all. */
type Scopes = Record<string, readonly Kind[]>;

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
  ...only(['chart'], '--waiting', '--remedy', '--shifts', '--to lsa', '--to mp'),
  ...only(['program'], '--control', '--pipelined', '--inputs', '--until', '--limit', '--rom', '--to hex'),
};

/** These, and the flags that only a GSA takes, make a command treat a microprogram as its GSA. */
const GATE_FLAGS = [
  ...TARGET_FLAGS,
  '--effort',
  '--seed',
  ...['vhdl', 'blif', 'bench', 'svg', 'png'].map((to) => `--to ${to}`),
];

/** Each by itself and with its value. */
const givenFlags = (command: Command): string[] =>
  command.options.flatMap((option) => {
    const key = option.attributeName();
    const value: unknown = command.getOptionValue(key);
    if (command.getOptionValueSource(key) !== 'cli' || option.negate !== (value === false)) return [];
    return [option.long!, ...(typeof value === 'string' ? [`${option.long} ${value}`] : [])];
  });

const chartFlagOf = (command: Command) =>
  givenFlags(command).find((flag) => GATE_FLAGS.includes(flag) || SCOPES[flag]?.includes('chart'));

/** Refuses a flag that was given and applies to none of `designs`. */
export function requireInScope(command: Command, designs: Design[], own: Scopes = {}): void {
  const scopes = { ...SCOPES, ...own };
  const other = designs.some(({ microprogram }) => microprogram) ? chartFlagOf(command) : undefined;
  const kinds = designs.map(({ control, microprogram }): Kind =>
    microprogram && !other ? 'program' : (control?.kind ?? 'logic'),
  );
  for (const flag of givenFlags(command))
    if (scopes[flag] && !kinds.some((kind) => scopes[flag]!.includes(kind)))
      refuse(
        other && scopes[flag].includes('program')
          ? controlMessages.asChart({ flag, other })
          : controlMessages.outOfScope({ flag, kind: kinds[0]! }),
      );
}

/** The design of a command whose flags all apply to it. */
export async function loadFor(command: Command, file: string, locale: Locale, own?: Scopes): Promise<Design> {
  const design = await loadDesign(file, locale);
  requireInScope(command, [design], own);
  return chartFlagOf(command) ? { ...design, microprogram: undefined } : design;
}
