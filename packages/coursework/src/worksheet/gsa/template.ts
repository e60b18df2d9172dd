import { refuse } from '@sintez/core/derivation';
import { messages } from '../messages.ts';
import type { TemplateDefinition } from '../template.ts';
import { titles } from './step-messages.ts';

/** Only the outline so far: it takes no subject yet. */
export const gsa: TemplateDefinition<'gsa'> = {
  subject: 'gsa',
  outline: ['mealy', 'moore'].flatMap((model) =>
    Object.entries(titles).map(([id, title]) => ({
      id: `${model}-${id}`,
      title: title({ model }),
      weight: 1,
    })),
  ),
  steps: () => refuse(messages.wrongSubject()),
  checkers: {},
  solve: () => refuse(messages.wrongSubject()),
};
