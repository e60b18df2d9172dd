import { destination, pino, stdTimeFunctions, type Logger } from 'pino';
import type { Settings } from './config.ts';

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

/** The log of a process, which starts with what is doubtful in its settings. */
export function openLog({ logLevel, unknownNames }: Settings): Log {
  const log = createLog(logLevel);
  if (unknownNames.length) log.warn({ names: unknownNames }, 'Unknown settings are ignored');
  return log;
}
