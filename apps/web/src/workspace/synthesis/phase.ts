import type { Target } from '@sintez/core/circuit';

export const PHASES = ['paraphase', 'single'] as const;
export type Phase = (typeof PHASES)[number];

export const targetOf = (phase: Phase): Target => ({ basis: 'boolean', singlePhase: phase === 'single' });
