'use client';

import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { useErrorText } from '../api/use-error-text.ts';
import layout from './layout.module.css';
import { Notice } from './notice.tsx';

interface FormProps {
  onSubmit(data: FormData, form: HTMLFormElement): Promise<unknown>;
  /** The buttons under the fields. */
  actions(busy: boolean): ReactNode;
  children?: ReactNode;
}

export const textOf = (data: FormData, name: string) => String(data.get(name) ?? '');

/** Shows what `onSubmit` throws, and keeps what was typed. */
export function Form({ onSubmit, actions, children }: FormProps) {
  const errorText = useErrorText();
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();

  async function submit(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    event.stopPropagation();
    if (busy) return;
    setBusy(true);
    setFailure(undefined);
    try {
      await onSubmit(new FormData(event.currentTarget), event.currentTarget);
    } catch (error) {
      setFailure(errorText(error));
    }
    setBusy(false);
  }

  // POST keeps a password out of the address if the form is sent before the scripts have loaded.
  return (
    <form method="post" className={layout.stack} onSubmit={submit}>
      {children}
      {failure && <Notice tone="danger">{failure}</Notice>}
      {actions(busy)}
    </form>
  );
}
