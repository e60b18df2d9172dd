import type { LinePin } from '@sintez/documents';
import { createContext, use } from 'react';
import type { ShownThreadFragment } from '../../generated/graphql.ts';

export type Thread = ShownThreadFragment;

/** A part, a line or, with neither, the whole document. */
export interface Place {
  partId?: string | null;
  partName?: string | null;
  pin?: LinePin;
}

/** The server has checked the pin. */
export const placeOf = ({ partId, partName, pin }: Thread): Place => ({
  partId,
  partName,
  pin: (pin ?? undefined) as LinePin | undefined,
});

/** What the panel shows, besides a thread's id. */
export const OPEN = 'open';
export const RESOLVED = 'resolved';

export interface Comments {
  documentId: string;
  /** The open threads, newest first. Undefined until they have come. */
  threads?: readonly Thread[];
  failure?: { error: unknown; retry(): void };
  /** `OPEN`, `RESOLVED` or a thread's id. Empty while the panel is closed. */
  shown: string;
  show(shown: string): void;
  /** The place of the thread that is being written. */
  draft?: Place;
  start(place?: Place): void;
  /** Asks the editor to bring a place into view. */
  reveal(place: Place): void;
  revealed?: Place;
  /** The parts that exist. Undefined until the editor has told. */
  partNames?: ReadonlyMap<string, string>;
}

export const CommentsContext = createContext<Comments | undefined>(undefined);

export const useComments = (): Comments => use(CommentsContext)!;
