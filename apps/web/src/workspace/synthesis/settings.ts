import { BASES, validateTarget, type Target } from '@sintez/core/circuit';
import { orRefusal, type Message } from '@sintez/core/derivation';

export const EFFORTS = [1, 4, 16] as const;

/** What a person asks of a circuit, as it is typed and as the address holds it. An empty field is its default. */
export type Settings = Record<'basis' | 'phase' | 'goal' | 'fanIn' | 'fanOut' | 'effort', string>;

export const settingsOf = ({ basis, singlePhase, goal, fanIn, fanOut }: Target, effort = 1): Settings => ({
  basis,
  phase: singlePhase ? 'single' : '',
  goal: goal === 'delay' ? goal : '',
  fanIn: String(fanIn ?? ''),
  fanOut: String(fanOut ?? ''),
  effort: effort === 1 ? '' : String(effort),
});

/** Undefined while the address names no basis. */
export function settingsIn(query: URLSearchParams): Settings | undefined {
  const basis = BASES.find((known) => known === query.get('basis'));
  const among = (name: string, values: readonly string[]) =>
    values.find((value) => value === query.get(name)) ?? '';
  return (
    basis && {
      basis,
      phase: among('phase', ['single']),
      goal: among('goal', ['delay']),
      fanIn: query.get('fanIn') ?? '',
      fanOut: query.get('fanOut') ?? '',
      effort: among('effort', EFFORTS.slice(1).map(String)),
    }
  );
}

export const targetOf = ({ basis, phase, goal, fanIn, fanOut }: Settings): Target => ({
  basis: basis as Target['basis'],
  singlePhase: phase === 'single',
  goal: goal === 'delay' ? goal : 'cost',
  ...(fanIn && { fanIn: Number(fanIn) }),
  ...(fanOut && { fanOut: Number(fanOut) }),
});

/** Equal for equal targets, however their defaults are written. */
export const targetKey = (target: Target): string => JSON.stringify(settingsOf(target));

/** Why no circuit can meet the target. */
export const objectionTo = (target: Target): Message | undefined =>
  orRefusal(() => void validateTarget(target))?.refusal;
