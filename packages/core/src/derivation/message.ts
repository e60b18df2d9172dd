import type { Notation } from './notation.ts';

export const LOCALES = ['en', 'ru'] as const;
export type Locale = (typeof LOCALES)[number];

export type MessageValues = Record<string, string | number | Notation | Message>;

/**
 * A sentence that is not yet in any language. It carries its ICU templates, so it needs no catalogue
 * across a thread or a socket, and a stored one reads the same in every later release.
 * In a template, `<m>S_Q</m>` is a mathematical symbol.
 */
export interface Message {
  kind: 'message';
  key: string;
  templates: Record<Locale, string>;
  values?: MessageValues;
}

/** Turns a subject's templates into message builders. Keep each call in a file named `*messages.ts`. */
export function defineMessages<Key extends string>(
  subject: string,
  entries: Record<Key, Record<Locale, string>>,
): Record<Key, (values?: MessageValues) => Message> {
  const builders = {} as Record<Key, (values?: MessageValues) => Message>;
  for (const name of Object.keys(entries) as Key[]) {
    const message: Message = { kind: 'message', key: `${subject}.${name}`, templates: entries[name] };
    builders[name] = (values) => (values ? { ...message, values } : message);
  }
  return builders;
}
