import type { Specification } from '@sintez/core/boolean';
import type { Circuit, Target } from '@sintez/core/circuit';
import { InputError, type Derivation, type Message } from '@sintez/core/derivation';
import { deriveTarget } from '@sintez/coursework';
import type { WorkerReply } from '../live/latest-worker.ts';

export interface TextbookRequest {
  spec: Specification;
  targets: readonly Target[];
  vectors: readonly string[];
}

export type TextbookPart = { target: Target } & (
  { circuit: Circuit; derivation: Derivation } | { refusal: Message }
);

function build({ spec, vectors }: TextbookRequest, target: Target): TextbookPart {
  try {
    return { target, ...deriveTarget(spec, target, { vectors }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { target, refusal: error.diagnostics[0].message };
  }
}

const reply = (message: WorkerReply<TextbookPart & { spec: Specification }>) => postMessage(message);

addEventListener('message', ({ data: request }: MessageEvent<TextbookRequest>) => {
  for (const target of request.targets) reply({ part: { spec: request.spec, ...build(request, target) } });
  reply({ done: true });
});
reply({ ready: true });
