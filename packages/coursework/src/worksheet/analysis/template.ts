import { refuse } from '@sintez/core/derivation';
import { messages } from '../messages.ts';
import type { TemplateDefinition } from '../template.ts';
import { titles } from './step-messages.ts';

/** Only the outline so far: it takes no subject yet. */
export const analysis: TemplateDefinition<'circuit'> = {
  subject: 'circuit',
  outline: Object.entries(titles).map(([id, title]) => ({ id, title: title(), weight: 1 })),
  steps: () => refuse(messages.wrongSubject()),
  checkers: {},
  solve: () => refuse(messages.wrongSubject()),
};
