import type { ComponentProps } from 'react';
import { Input } from '../ui/field.tsx';

/** A `datetime-local` field holds the reader's wall-clock time, with no zone. */
export function wallClock(at?: string | null): string {
  if (!at) return '';
  const date = new Date(at);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export const momentOf = (typed: string) => (typed ? new Date(typed).toISOString() : null);

export const MomentInput = (props: ComponentProps<'input'>) => (
  <Input type="datetime-local" max="9999-12-31T00:00" {...props} />
);
