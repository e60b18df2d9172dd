import type { Specification } from '@sintez/core/boolean';
import type { Target } from '@sintez/core/circuit';

export const MARKS = [3, 4, 5] as const;
export type Mark = (typeof MARKS)[number];

const BOOLEAN: Target = { basis: 'boolean' };
const SINGLE_PHASE: Target = { basis: 'boolean', singlePhase: true };
const NAND: Target = { basis: 'nand' };
const NOR: Target = { basis: 'nor' };
const NAND_2: Target = { basis: 'nand', fanIn: 2 };
const NOR_2: Target = { basis: 'nor', fanIn: 2 };
const AND_NOT: Target = { basis: 'and-not' };
const OR_NOT: Target = { basis: 'or-not' };
const ZHEGALKIN: Target = { basis: 'zhegalkin' };

/** The nine circuits that the manual builds for its example. */
export const SURVEY_TARGETS: readonly Target[] = [
  BOOLEAN,
  SINGLE_PHASE,
  NAND,
  NOR,
  NAND_2,
  NOR_2,
  AND_NOT,
  OR_NOT,
  ZHEGALKIN,
];

/** What a coursework holds. */
export interface Scope {
  /** Which covers are also worked by Quine and McCluskey: none, the one with more vertices, or both. */
  quineMcCluskey: 'none' | 'larger' | 'both';
  /** One circuit for each list: that of the target in it which comes out best. */
  circuits: (readonly Target[])[];
  vectors: number;
  /** The methods of the other texts: the factor algorithm, least delay, fan-out and multiplexers. */
  further: boolean;
}

const [UNIVERSAL, TWO_INPUT, REDUCED] = [
  [NAND, NOR],
  [NAND_2, NOR_2],
  [AND_NOT, OR_NOT],
];

/** Appendix 3 of Dovgiy and Polyakov: part 1 is one function, and part 2 a system. */
const ONE_FUNCTION: Record<Mark, Omit<Scope, 'further'>> = {
  3: { quineMcCluskey: 'larger', circuits: [[BOOLEAN], UNIVERSAL, TWO_INPUT], vectors: 2 },
  4: { quineMcCluskey: 'larger', circuits: [[BOOLEAN], [SINGLE_PHASE], REDUCED, TWO_INPUT], vectors: 2 },
  5: {
    quineMcCluskey: 'both',
    circuits: [[BOOLEAN], [SINGLE_PHASE], UNIVERSAL, REDUCED, [ZHEGALKIN], TWO_INPUT],
    vectors: 2,
  },
};
const SYSTEM: Record<Mark, Omit<Scope, 'further'>> = {
  3: { quineMcCluskey: 'none', circuits: [[BOOLEAN]], vectors: 1 },
  4: { quineMcCluskey: 'none', circuits: [[BOOLEAN], UNIVERSAL], vectors: 2 },
  5: { quineMcCluskey: 'none', circuits: [[BOOLEAN], [SINGLE_PHASE], TWO_INPUT], vectors: 3 },
};

/** With no mark, every method is in scope. */
export function scopeOf({ outputs }: Specification, mark?: Mark): Scope {
  if (mark) return { ...(outputs.length > 1 ? SYSTEM : ONE_FUNCTION)[mark], further: false };
  const targets: Target[] = [
    ...SURVEY_TARGETS,
    { ...BOOLEAN, goal: 'delay' },
    { ...SINGLE_PHASE, fanOut: 2 },
  ];
  return { quineMcCluskey: 'both', circuits: targets.map((target) => [target]), vectors: 2, further: true };
}
