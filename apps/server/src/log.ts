import { destination, pino, stdTimeFunctions, type Logger } from 'pino';

export type Log = Logger;

/** One JSON object a line, on standard error: standard output carries a command's result. */
export const createLog = (level: string): Log =>
  pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // pg hangs its whole client, password included, on a connection's error.
      redact: { paths: ['err.client'], remove: true },
    },
    destination({ fd: 2, sync: true }),
  );
