import type { Machine, Model } from '@sintez/core/automata';
import type { Circuit, FlipFlopType, Target } from '@sintez/core/circuit';
import type { Content, Message } from '@sintez/core/derivation';
import type { Library } from '@sintez/core/diagram';
import type { Chart } from '@sintez/core/gsa';

export const TEMPLATES = [
  'part-1',
  'part-2',
  'analysis',
  'automaton',
  'gsa',
  'microprogram',
  'specification',
] as const;
export type Template = (typeof TEMPLATES)[number];

export type Subject =
  | { kind: 'function'; source: string }
  | { kind: 'circuit'; circuit: Circuit }
  | { kind: 'automaton'; machine: Machine }
  | { kind: 'gsa'; chart: Chart }
  /** Block text. */
  | { kind: 'microprogram'; source: string };

/** What one student or team is given. */
export interface Problem {
  /** Where it came from, such as `itmo-1/15`. It tells the problems of one assignment apart. */
  origin: string;
  title: Message;
  statement: Message[];
  subject: Subject;
}

/** What an instructor may choose of a template. */
export interface TemplateOptions {
  /** For `specification`. Without one, any gates will do. */
  target?: Target;
  /** For `automaton` and `gsa`. */
  flipFlop?: FlipFlopType;
}

/** A row of a grid has fixed `cells`, and then a field `row:column` for each of the grid's columns. */
export interface GridInput {
  kind: 'grid';
  heads: Content[];
  columns: { key: string; title: Content }[];
  rows: { key: string; cells: Content[] }[];
  /** A click goes through these. Without them a cell takes text. */
  values?: string[];
  /** The helper functions that the answer to this step names get columns too, keyed by their names. */
  helpersOf?: string;
}

/** How a step is answered. `text` is the answer's text, and all else is in its fields. */
export type StepInput =
  | GridInput
  /** Lines `name = formula` in `text`. */
  | { kind: 'formulas'; inputs: string[]; outputs: string[] }
  | { kind: 'text'; example: string }
  /** A field for each loop, named by its cube. The cells show the student's own answer to the step `table`. */
  | { kind: 'map'; inputs: string[]; output: string; covers: '0' | '1'; table: string }
  /** Formulas in `text`, gate for gate, or the id of a drawn circuit in the field `document`; the fields `cost` and `delay`. */
  | { kind: 'circuit'; inputs: string[]; outputs: string[]; targets: Target[] }
  /** A field for each marked vertex, named by its id. */
  | { kind: 'marks'; model: Model };

/** It holds nothing that a student may not see. */
export interface Step {
  /** The same in all tasks of a template. */
  id: string;
  title: Message;
  prompt: Message;
  input: StepInput;
  /** Names the checker, and holds what it needs beside the subject. */
  check: { kind: string } & Record<string, unknown>;
}

/** A problem with its steps. It is stored whole when it is issued. */
export interface Task extends Problem {
  version: 1;
  template: Template;
  steps: Step[];
}

export interface Answer {
  text: string;
  fields: Record<string, string>;
}

/** All that a checker may look at. */
export interface Attempt {
  task: Task;
  /** By step. */
  answers: Record<string, Answer | undefined>;
  /** The circuits drawn in the same project. */
  library: Library;
}

export const answerTo = ({ answers }: Pick<Attempt, 'answers'>, step: string): Answer =>
  (Object.hasOwn(answers, step) && answers[step]) || { text: '', fields: {} };

export const fieldOf = ({ fields }: Answer, key: string): string =>
  Object.hasOwn(fields, key) ? fields[key]!.trim() : '';

export const cellKey = (row: string, column: string): string => `${row}:${column}`;
