import { randomBytes } from 'node:crypto';
import type { RequestHandler } from 'express';

const HEADER = 'content-security-policy';

/** For all that is not a page or its script: a download or an SVG that a browser opens can neither run nor load anything. */
export const SANDBOXED = { [HEADER]: "default-src 'none'; frame-ancestors 'none'; sandbox" };

/** A worker obeys the policy that came with its own script, and not its page's. The SAT solver is WebAssembly. */
const OF_WORKERS = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'";

const ofPage = (nonce: string) =>
  [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    "worker-src 'self'",
    "connect-src 'self'",
    // Figures have style attributes, and the text editor and the dialogs add style sheets.
    "style-src 'self' 'unsafe-inline'",
    // A figure becomes a PNG by way of an image that holds its fonts.
    "img-src 'self' data:",
    "font-src 'self' data:",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');

/** The policy of what Next.js serves. */
export const pagePolicy: RequestHandler = (request, response, next) => {
  if (request.path.startsWith('/_next/static/')) {
    if (request.path.endsWith('.js')) response.set(HEADER, OF_WORKERS);
  } else if (request.path !== '/icon.svg') {
    // Next.js reads the nonce for its scripts from the request.
    request.headers[HEADER] = ofPage(randomBytes(16).toString('base64'));
    response.set(HEADER, request.headers[HEADER]);
  }
  next();
};
