import type { ControlSubject } from '@sintez/coursework';
import { useMemo } from 'react';
import type { Task } from './tasks.ts';
import { useAnswer } from './use-answer.ts';
import { Working } from './working.tsx';

/** The whole working with the usual options, to read only. */
export function ControlDerivation({ subject }: { subject: ControlSubject }) {
  const answer = useAnswer(useMemo((): Task => ({ kind: 'whole', subject, options: {} }), [subject]));
  return <Working answer={answer} />;
}
