import type { Message, Place } from '@sintez/core/derivation';
import type { Library } from '@sintez/core/diagram';
import type { Answer, Attempt, Step, StepInput } from '@sintez/coursework/worksheet';
import type { StepStatus } from '../generated/graphql.ts';
import type { LiveDocument } from '../workspace/live/live-document.ts';
import type { Peer } from '../workspace/live/presence.ts';

export const NO_CIRCUITS: Library = new Map();

/** The fragment `SheetVerdict`. */
export interface ShownVerdict {
  step: string;
  status: StepStatus;
  /** A `Message`. */
  json: unknown;
  vector?: string | null;
  field?: string | null;
  place?: Place | null;
}

export const messageOf = ({ json }: ShownVerdict) => json as Message;

/** The field that a verdict blames. One that is only still to be filled in is not at fault. */
export const faultyField = (verdict?: ShownVerdict) =>
  verdict?.status === 'UNFINISHED' ? undefined : verdict?.field;

/** What changes the answer to one step. */
export interface Editing {
  live: LiveDocument;
  /** An empty value clears its field. Edits that are `typed` in quick succession are undone together. */
  set(fields: Record<string, string>, how?: 'typed'): void;
  /** Tells teammates which field this person is at. */
  focus(field: string): void;
  peerAt(field: string): Peer | undefined;
}

export interface InputProps<Kind extends StepInput['kind'] = StepInput['kind']> {
  step: Step;
  input: Extract<StepInput, { kind: Kind }>;
  answer: Answer;
  attempt: Attempt;
  verdict?: ShownVerdict;
  /** Without it the answer is only shown. */
  editing?: Editing;
}

/** As typed: `fieldOf` trims, and would swallow a space before the next word. */
export const typedIn = ({ fields }: Answer, key: string): string =>
  Object.hasOwn(fields, key) ? fields[key]! : '';

export const isSameAnswer = (a?: Answer, b?: Answer) => JSON.stringify(a) === JSON.stringify(b);
