import { orRefusal, type Message } from '@sintez/core/derivation';
import {
  DEFAULT_TICKS,
  inputsFor,
  MAX_TICKS,
  readPredicate,
  SCHEMES,
  TWO_TIMINGS,
  usualUntil,
  type ControlChoice,
  type Program,
  type RunOptions,
} from '@sintez/core/microcode';
import type { QueryChange } from '../../ui/use-query-string.ts';

export const LIMITS = [1000, DEFAULT_TICKS, MAX_TICKS];
export const RADIXES = ['dec', 'hex', 'bin'] as const;
export type Radix = (typeof RADIXES)[number];

/** An empty field is left out of an address, so this stands for no stop condition. */
const NONE = ' ';

export interface Settings {
  choice: ControlChoice;
  /** What the program can be run with: whatever else the address holds is left out. */
  run: Required<RunOptions>;
  /** The stop condition as typed, and why it cannot be used. */
  until: string;
  objection?: Message;
  radix: Radix;
}

const objectionTo = (program: Program, until: string): Message | undefined =>
  until.trim() ? orRefusal(() => void readPredicate(program, until))?.refusal : undefined;

export function settingsIn(query: URLSearchParams, program: Program): Settings {
  const scheme = SCHEMES.find((known) => known === query.get('scheme')) ?? 'explicit';
  const inputs = inputsFor(program);
  for (const { name, width } of program.variables) {
    const typed = query.get(`in.${name}`) ?? '';
    if (inputs.has(name) && /^\d+$/.test(typed) && Number(typed) < 2 ** width)
      inputs.set(name, Number(typed));
  }
  const typed = query.get('until') ?? usualUntil(program);
  const until = typed === NONE ? '' : typed;
  const objection = objectionTo(program, until);
  return {
    choice: { scheme, pipelined: TWO_TIMINGS.includes(scheme) && query.has('pipelined') },
    run: {
      inputs: Object.fromEntries(inputs),
      until: objection ? '' : until,
      limit: LIMITS.find((known) => `${known}` === query.get('limit')) ?? DEFAULT_TICKS,
    },
    until,
    objection,
    radix: RADIXES.find((known) => known === query.get('radix')) ?? 'dec',
  };
}

export const choiceFields = ({ scheme, pipelined }: ControlChoice): QueryChange => ({
  scheme,
  pipelined: pipelined ? '1' : '',
});

export const inputFields = (inputs: RunOptions['inputs'] = {}): QueryChange =>
  Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`in.${name}`, `${value}`]));

export const untilField = (until: string): QueryChange => ({ until: until || NONE });
