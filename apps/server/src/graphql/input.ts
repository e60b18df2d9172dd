import { refuse, type Message } from '@sintez/core/derivation';
import { apiMessages, fieldNames } from './messages.ts';

const MAX_LINE_LENGTH = 200;
const MAX_PROSE_LENGTH = 20_000;

export function limited(text: string, field: Message, most = MAX_PROSE_LENGTH): string {
  if (text.length > most) refuse(apiMessages.tooLong({ field, length: text.length, most }));
  return text;
}

export const required = (text: string, field: Message, most?: number): string =>
  limited(text.trim(), field, most) || refuse(apiMessages.empty({ field }));

/** A name or a title: one line that is not blank. */
export const line = (text: string, field = fieldNames.name()): string =>
  required(text.replace(/[\s\p{Cc}]+/gu, ' '), field, MAX_LINE_LENGTH);

export function firstRepeat(keys: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return keys.find((key) => seen.has(key) || !seen.add(key));
}

const holdsNull = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.includes('\0')
    : typeof value === 'object' && value !== null && Object.values(value).some(holdsNull);

/** Postgres fails on a query that has U+0000 anywhere in it. */
export function refuseNullCharacters(args: object): void {
  for (const [argument, value] of Object.entries(args))
    if (holdsNull(value)) refuse(apiMessages.nullCharacter({ argument }));
}
