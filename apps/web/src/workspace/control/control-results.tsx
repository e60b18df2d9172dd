import type { ControlSubject } from '@sintez/coursework';
import type { ReactNode } from 'react';
import type { EditorProps } from '../documents/kinds.ts';

interface Props extends EditorProps {
  subject: ControlSubject | undefined;
  own: { label: string; content: ReactNode };
}

export function ControlResults({ own }: Props) {
  return <section>{own.content}</section>;
}
