import type { Specification } from '@sintez/core/boolean';
import type { Circuit } from '@sintez/core/circuit';
import type { Derivation, Diagnostic, Locale, Report, TitlePage } from '@sintez/core/derivation';
import type { Pla } from '@sintez/core/formats';
import type { ControlComparison, ControlOptions, Survey } from '@sintez/coursework';
import type { DocumentSnapshot } from '@sintez/documents';
import type { MicroprogramChoice } from '../../microprograms/options.ts';
import type { CourseworkChoice } from '../coursework-choice.ts';

/** All that the meaning of a document depends on, as JSON. */
export interface Content<Snapshot = DocumentSnapshot> {
  /** What other documents call it. A submitted one keeps the id that it had in its project. */
  id: string;
  title: string;
  snapshot: Snapshot;
  /** The documents of its own kind that it uses, directly or through each other. */
  used: Omit<Content<Snapshot>, 'used'>[];
}

export type Reading = { diagnostics: readonly Diagnostic[] } & (
  { spec: Specification } | { spec: null; /** Why it has no truth table. */ reason: Diagnostic }
);

export interface ReportChoice extends CourseworkChoice {
  control?: ControlOptions;
  microprogram?: MicroprogramChoice;
}

export interface ReportOptions extends ReportChoice {
  locale: Locale;
  titlePage: Partial<TitlePage>;
  survey?: Survey;
  comparison?: ControlComparison;
}

/** What the server does with one kind of document. What a kind leaves out is null, or refused. */
export interface DesignKind<Snapshot> {
  /** It is a task, and not yet a circuit: a submission gets a synthesis, and a report a survey. */
  asksForCircuit?: true;
  empty: Snapshot;
  text?: { of(snapshot: Snapshot): string; snapshot(source: string): Snapshot };
  /** The ids of the documents that it names. */
  uses?(snapshot: Snapshot): string[];
  /** Refuses content that a new document cannot start with. */
  checkNew(snapshot: Snapshot): void;

  // The rest runs in a worker thread.

  /** The text that stands for a drawing. Each way it may throw `InputError`. */
  notation?: {
    write(snapshot: Snapshot): string;
    read(text: string, fileName?: string): { snapshot: Snapshot; warnings: Diagnostic[] };
  };
  /** It may throw `InputError` in place of returning errors. */
  read(content: Content<Snapshot>): Reading;
  /** What it holds in a form that needs no truth table, if it has one. It may throw `InputError`. */
  compact?(content: Content<Snapshot>): { pla: Pla } | { circuit: Circuit } | undefined;
  /** These two are asked only of a document with no errors. */
  derive?(content: Content<Snapshot>): Promise<Derivation | null> | Derivation | null;
  coursework?(content: Content<Snapshot>, choice: CourseworkChoice): Derivation | null;
  report?: {
    /** Refuses at once what `assemble` would refuse later. */
    check(content: Content<Snapshot>, choice: ReportChoice): void;
    assemble(content: Content<Snapshot>, options: ReportOptions): Promise<Report> | Report;
  };
}
