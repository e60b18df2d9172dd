import type { MessagePort } from 'node:worker_threads';
import { InputError } from '@sintez/core/derivation';
import { tasks } from './tasks.ts';

export interface Order {
  name: keyof typeof tasks;
  input: unknown;
  port: MessagePort;
}

export type Notice = { kind: 'started' } | { kind: 'progress'; progress: unknown };

/** A refusal travels as data, because a cloned error loses its class and its diagnostics. */
export type Outcome = { output: unknown } | { diagnostics: InputError['diagnostics'] };

type Task = (input: unknown, report: (progress: unknown) => void) => unknown;

export default async function work({ name, input, port }: Order): Promise<Outcome> {
  const notify = (notice: Notice) => port.postMessage(notice);
  notify({ kind: 'started' });
  try {
    return {
      output: await (tasks[name] as Task)(input, (progress) => notify({ kind: 'progress', progress })),
    };
  } catch (error) {
    if (error instanceof InputError) return { diagnostics: error.diagnostics };
    throw error;
  }
}
