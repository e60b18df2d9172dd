import type { Notation } from '@sintez/core/derivation';
import type { Mark } from '../drawing/frame.ts';

export interface GraphState {
  name: Notation;
  /** Its output. */
  mark?: Notation;
  code?: string;
  singled?: boolean;
  change?: Mark;
}

/** All the transitions from one state to another. States are given by their places. */
interface GraphArc {
  from: number;
  to: number;
  labels: Notation[];
  singled?: boolean;
}

/** What is to be drawn of an automaton, whether it was computed or drawn by hand. */
export interface Graph {
  states: GraphState[];
  initial?: number;
  arcs: GraphArc[];
}
