import type { Circuit } from '@sintez/core/circuit';
import { plainText, type Locale } from '@sintez/core/derivation';
import { controlMessages } from '../control/messages.ts';
import { gateNames } from '../messages.ts';
import { printable } from './layout.ts';

/** A circuit as a list of its gates and flip-flops. `notes` are written beside the signals that have them. */
export function circuitText(
  { gates, flipFlops, outputs }: Circuit,
  locale: Locale,
  notes: Record<string, string> = {},
): string {
  const shown = (signal: string) => signal.replace(/^!/, '¬');
  const noteOn = (signal: string) => (Object.hasOwn(notes, signal) ? `  [${notes[signal]}]` : '');
  const lines = [
    ...gates.map(
      ({ id, type, inputs }) =>
        [
          id,
          `${plainText(gateNames[type](), locale)}(${inputs.map(shown).join(', ')})${noteOn(id)}`,
        ] as const,
    ),
    ...flipFlops.map(({ id, type, inputs, initial }) => {
      const start = plainText(controlMessages.initially({ value: initial }), locale);
      return [id, `${type.toUpperCase()}(${inputs.map(shown).join(', ')}), ${start}`] as const;
    }),
    ...outputs
      .filter(({ name, signal }) => name !== signal)
      .map(({ name, signal }) => [name, shown(signal)] as const),
  ];
  const width = lines.reduce((most, [name]) => Math.max(most, name.length), 0);
  return lines.map(([name, value]) => printable(`  ${name.padEnd(width)} = ${value}`)).join('\n');
}
