import type { Machine, Model } from '@sintez/core/automata';
import type { FlipFlopType, Target } from '@sintez/core/circuit';
import type { Encoding } from '@sintez/core/encoding';
import type { Chart } from '@sintez/core/gsa';
import type { Saving } from '@sintez/core/structure';

export type ControlSubject = { machine: Machine } | { chart: Chart };

export const CONTROL_METHODS = ['canonical', 'table', 'shift-register', 'counter'] as const;
export type ControlMethod = (typeof CONTROL_METHODS)[number];

export interface ControlOptions {
  /** By default an automaton's own, and Mealy's for a GSA. */
  model?: Model;
  /** By default an automaton is minimised, unless its codes are given. A GSA keeps its marks. */
  minimize?: boolean;
  /** At a waiting vertex a Moore automaton stays in its state, or goes to an empty one. */
  waiting?: 'stay' | 'empty';
  /** For where Mealy's independence condition fails. */
  remedy?: 'latch' | 'states' | 'moore';
  /** By default D. */
  flipFlop?: FlipFlopType;
  /** By default the one that the texts use with the method and the flip-flop. */
  encoding?: Encoding;
  /** By state, for the encoding `given`. */
  codes?: Record<string, string>;
  outputsByFrequency?: boolean;
  /** By default canonical for a small automaton over letters, and otherwise by the structural table. */
  method?: ControlMethod;
  savings?: readonly Saving[];
  target?: Target;
}

export interface ControlSearch {
  effort?: number;
  seed?: number;
  /** Throw from it to cancel. */
  onProgress?: (fraction: number) => void;
}
