import type { Message } from '@sintez/core/derivation';

export interface ChangedLine {
  type: 'added' | 'removed' | 'same';
  /** Its number in each text that has it, from 1. */
  before?: number;
  after?: number;
  text: string;
}

/** What happened to one thing in a drawing. */
export interface Change {
  type: 'added' | 'removed' | 'changed' | 'moved';
  /** Such as `part`, `wire` or `test`. */
  subject: string;
  id: string;
  message: Message;
}

export interface Changes {
  lines: ChangedLine[];
  items: Change[];
}

/** The things of two lists, side by side: first those of `after`, then those that are gone. */
export function pairUp<Thing>(before: Thing[], after: Thing[], keyOf: (thing: Thing) => string) {
  const pairs = new Map<string, { id: string; was?: Thing; now?: Thing }>();
  for (const now of after) pairs.set(keyOf(now), { id: keyOf(now), now });
  for (const was of before) pairs.set(keyOf(was), { ...pairs.get(keyOf(was)), id: keyOf(was), was });
  return [...pairs.values()];
}
