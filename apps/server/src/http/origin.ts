import type { IncomingHttpHeaders } from 'node:http';
import type { Config } from '../config.ts';

/** A browser sends our cookie with a socket that any site opens, so the page must be ours. Programs send no origin. */
export function isAllowedOrigin(
  { origin, host }: IncomingHttpHeaders,
  config: Pick<Config, 'publicUrl'>,
): boolean {
  if (origin === undefined || origin === config.publicUrl) return true;
  return URL.canParse(origin) && new URL(origin).host === host;
}
