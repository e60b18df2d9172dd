import { getHeapStatistics } from 'node:v8';
import { resourceLimits, type MessagePort } from 'node:worker_threads';
import { InputError, refuse } from '@sintez/core/derivation';
import { jobMessages } from './messages.ts';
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

/** Node.js limits only a thread's heap. Typed arrays lie outside it, and get as much again. */
function checkArrays(): void {
  const { maxOldGenerationSizeMb: megabytes = Infinity } = resourceLimits;
  if (getHeapStatistics().external_memory > megabytes * 2 ** 20)
    refuse(jobMessages.outOfMemory({ megabytes }));
}

export default async function work({ name, input, port }: Order): Promise<Outcome> {
  const notify = (notice: Notice) => port.postMessage(notice);
  notify({ kind: 'started' });
  function report(progress: unknown): void {
    notify({ kind: 'progress', progress });
    checkArrays();
  }
  try {
    return { output: await (tasks[name] as Task)(input, report) };
  } catch (error) {
    if (error instanceof InputError) return { diagnostics: error.diagnostics };
    throw error;
  }
}
