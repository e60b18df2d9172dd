import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { projectPath } from '../paths.ts';

export type WebHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** The built Next.js app. */
export async function startWeb(
  hostname: string,
  port: number,
): Promise<{ handle: WebHandler; stop(): Promise<void> }> {
  const { default: next } = await import('next');
  // Next ends every socket of its server that is not its own, so it gets a server that never listens.
  const app = next({
    dir: projectPath('apps', 'web'),
    dev: false,
    hostname,
    port,
    httpServer: createServer(),
  });
  await app.prepare();
  const handle = app.getRequestHandler();
  return { handle: (request, response) => handle(request, response), stop: () => app.close() };
}
