import { MODELS } from '@sintez/core/automata';
import { BASES, FLIP_FLOP_TYPES } from '@sintez/core/circuit';
import { InputError, type Message } from '@sintez/core/derivation';
import { ENCODINGS, readCodes } from '@sintez/core/encoding';
import { REMEDIES, WAITINGS } from '@sintez/core/gsa';
import { SAVINGS } from '@sintez/core/structure';
import { CONTROL_METHODS, type ControlOptions, type ControlSubject } from '@sintez/coursework';
import { EFFORTS } from '../synthesis/settings.ts';

export interface ControlSettings {
  options: ControlOptions;
  effort: number;
  /** The codes as typed. They count only with the encoding `given`. */
  typedCodes: string;
  /** Why they cannot be read. */
  objection?: Message;
}

function codesIn(typed: string): Pick<ControlOptions, 'codes'> & Pick<ControlSettings, 'objection'> {
  try {
    return { codes: readCodes(typed) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { objection: error.diagnostics[0].message };
  }
}

/** What an address asks for. A field that is absent or unknown is left to its default. */
export function settingsIn(query: URLSearchParams): ControlSettings {
  const among = <Value extends string>(name: string, values: readonly Value[]) =>
    values.find((value) => value === query.get(name));
  const [encoding, minimize] = [among('encoding', ENCODINGS), among('minimize', ['yes', 'no'])];
  const typedCodes = query.get('codes') ?? '';
  const { codes, objection } = encoding === 'given' ? codesIn(typedCodes) : {};
  const savings = query.get('savings')?.split(',');
  const options: ControlOptions = {
    model: among('model', MODELS),
    minimize: minimize && minimize === 'yes',
    waiting: among('waiting', WAITINGS),
    remedy: among('remedy', REMEDIES),
    flipFlop: among('flipFlop', FLIP_FLOP_TYPES),
    encoding,
    codes,
    outputsByFrequency: query.get('outputs') === 'frequency' || undefined,
    method: among('method', CONTROL_METHODS),
    savings: savings && SAVINGS.filter((saving) => savings.includes(saving)),
    target: { basis: among('basis', BASES) ?? 'boolean', singlePhase: query.get('phase') === 'single' },
  };
  const effort = EFFORTS.find((known) => `${known}` === query.get('effort')) ?? 1;
  return { options, effort, typedCodes, objection };
}

export const minimizes = (subject: ControlSubject, { minimize, codes }: ControlOptions): boolean =>
  minimize ?? ('machine' in subject && !codes);

/** Equal for subjects that differ only in where their vertices stand. */
export const subjectKey = (subject: ControlSubject): string =>
  JSON.stringify(
    'chart' in subject
      ? [subject.chart.vertices.map((vertex) => ({ ...vertex, x: 0, y: 0 })), subject.chart.shifts]
      : subject.machine,
  );
