import { INVERTING, type FlipFlop, type GateType } from './circuit.ts';

/** The third value stands for a signal that is open, oscillating, or not decided by what is known. */
export const X = 2;
export type Level = 0 | 1 | typeof X;

export const inverseLevel = (level: Level): Level => (level === X ? X : level ? 0 : 1);

/** A gate in three-valued logic. */
export function gateLevel(type: GateType, inputs: readonly Level[]): Level {
  const deciding = type === 'and' || type === 'nand' ? 0 : 1;
  let level: Level;
  if (type === 'xor' || type === 'xnor')
    level = inputs.includes(X) ? X : ((inputs.filter(Boolean).length % 2) as Level);
  else level = inputs.includes(deciding) ? deciding : inputs.includes(X) ? X : inverseLevel(deciding);
  return INVERTING.includes(type) ? inverseLevel(level) : level;
}

const agreed = (a: Level, b: Level): Level => (a === b ? a : X);

/** One of two levels, as a third decides. */
export const chooseLevel = (when: Level, otherwise: Level, then: Level): Level =>
  when === X ? agreed(otherwise, then) : when ? then : otherwise;

/** R and S together leave the state unknown. */
const NEXT: Record<FlipFlop['type'], (state: Level, first: Level, second: Level) => Level> = {
  d: (_, d) => d,
  t: (q, t) => chooseLevel(t, q, inverseLevel(q)),
  rs: (q, r, s) => chooseLevel(r, chooseLevel(s, q, 1), chooseLevel(s, 0, X)),
  jk: (q, j, k) => chooseLevel(j, chooseLevel(k, q, 0), chooseLevel(k, 1, inverseLevel(q))),
};

export const nextLevel = (
  type: FlipFlop['type'],
  state: Level,
  [first, second = 0]: readonly Level[],
): Level => NEXT[type](state, first!, second);
