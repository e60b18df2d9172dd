import type { Level, Signal } from '@sintez/core/circuit';
import type { Diagnostic } from '@sintez/core/derivation';
import type { Diagram, Library, Logic } from '@sintez/core/diagram';
import type { EditorProps } from '../documents/kinds.ts';

export interface CircuitModel {
  diagram: Diagram;
  /** The documents that it uses as subcircuits, at any depth. */
  library: Library;
  /** It stays the same object while parts only move, or tests change. */
  logic: Logic;
}

/** What the canvas needs of a running simulation. It is a new object after each change of a level. */
export interface Levels {
  read(signal: Signal): Level;
  /** Gives an input or a clock a value, and lets the circuit settle. */
  setInput(part: string, value: number): void;
  /** Sets the inputs to a vector such as `01101`, in the order of their bits. */
  showVector(vector: string): void;
  oscillation?: Diagnostic;
}

/** What the panes beside the canvas are given. */
export interface CircuitWorkspace<Simulation extends Levels = Levels> extends EditorProps {
  model: CircuitModel;
  simulation: Simulation;
  /** Selects parts on the canvas, and brings them into view. */
  reveal(parts: readonly string[]): void;
}
