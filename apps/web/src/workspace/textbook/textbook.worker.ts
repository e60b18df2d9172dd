import type { Specification } from '@sintez/core/boolean';
import type { Circuit, Target } from '@sintez/core/circuit';
import { orRefusal, type Derivation, type Message } from '@sintez/core/derivation';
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

const build = ({ spec, vectors }: TextbookRequest, target: Target): TextbookPart => ({
  target,
  ...orRefusal(() => deriveTarget(spec, target, { vectors })),
});

const reply = (message: WorkerReply<TextbookPart & { spec: Specification }>) => postMessage(message);

addEventListener('message', ({ data: request }: MessageEvent<TextbookRequest>) => {
  for (const target of request.targets) reply({ part: { spec: request.spec, ...build(request, target) } });
  reply({ done: true });
});
reply({ ready: true });
