import { sha256 } from '../accounts/secrets.ts';

const sortKeys = (_key: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The same in any order of keys, which neither Postgres nor a file keeps. */
export const hashOf = (value: object): string => sha256(JSON.stringify(value, sortKeys));
