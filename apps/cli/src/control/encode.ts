import type { Machine } from '@sintez/core/automata';
import { plainText, type Locale } from '@sintez/core/derivation';
import {
  deriveEncoding,
  deriveRaces,
  encodedPla,
  encodeStates,
  encodingNames,
  racesOf,
  withOutputsByFrequency,
} from '@sintez/core/encoding';
import type { Control } from '../designs/design.ts';
import { emit, jsonText } from '../files.ts';
import type { OutputOptions } from '../options.ts';
import { sectionsText } from '../terminal/derivation.ts';
import { grid, paragraphs, wrap } from '../terminal/layout.ts';
import type { ControlFlags } from './flags.ts';
import { controlMessages } from './messages.ts';
import { taskOf } from './task.ts';

export const codesText = (states: Machine['states'], codes: string[], locale: Locale): string =>
  grid(
    [controlMessages.state(), controlMessages.code()].map((title) => ({
      title: [plainText(title, locale)],
      left: true,
    })),
    states.map(({ name }, at) => ({ cells: [name, codes[at]!] })),
  );

export async function encodeControl(
  control: Control,
  flags: ControlFlags & OutputOptions<'pla'>,
  locale: Locale,
) {
  const { to, steps, output, outputsByFrequency } = flags;
  const { options, automaton } = taskOf(control, flags, locale);
  const { codes: given, encoding = given ? 'given' : 'binary' } = options;
  const original = automaton();
  const machine = outputsByFrequency ? withOutputsByFrequency(original) : original;
  const working = steps ? [deriveEncoding(original, encoding, { given, outputsByFrequency })] : [];
  // The working comes out first, because it shows why codes are impossible.
  const shown = sectionsText(working, locale);
  let coded: ReturnType<typeof encodeStates>;
  try {
    coded = encodeStates(machine, encoding, { given });
  } catch (error) {
    if (steps) await emit(paragraphs(shown), output);
    throw error;
  }
  const { codes, terms } = coded;
  if (to === 'pla') return emit(encodedPla(machine, codes, terms), output);
  const races = racesOf(machine, codes);
  const nameOf = (state: number) => machine.states[state]!.name;
  if (to) {
    const result = {
      codes: Object.fromEntries(codes.map((code, state) => [nameOf(state), code])),
      pla: encodedPla(machine, codes, terms),
      races: races.map((race) => ({
        from: nameOf(race.from),
        to: nameOf(race.to),
        when: race.when,
        critical: race.critical,
      })),
    };
    return emit(jsonText(result), output);
  }
  const summary = controlMessages.encoded({
    encoding: encodingNames[encoding](),
    bits: codes[0]!.length,
    races: races.length,
    critical: races.filter(({ critical }) => critical).length,
  });
  const hasRaces = working.some(({ sections = [] }) => sections.some(({ id }) => id === 'races'));
  const body = steps
    ? sectionsText([...working, ...(hasRaces ? [] : [deriveRaces(machine, codes)])], locale)
    : [codesText(machine.states, codes, locale)];
  return emit(paragraphs([...body, wrap(plainText(summary, locale))]), output);
}
