const HERE = 'http://sintez.invalid';

/** Where to go after signing in. Anyone can write a link, so only a path on this site is followed. */
export function returnPath(next: string | null): string {
  if (!next || !URL.canParse(next, HERE)) return '/';
  const { origin, pathname, search, hash } = new URL(next, HERE);
  return origin === HERE && !/^\/(\/|sign-)/.test(pathname) ? pathname + search + hash : '/';
}
