import { InputError, plainText } from '@sintez/core/derivation';
import { useLocale } from 'next-intl';
import type * as Y from 'yjs';
import { useToast } from '../../ui/toast.tsx';
import { OWN_EDIT, type LiveDocument } from '../live/live-document.ts';

export interface Change {
  /** A step of undo by itself. */
  step(edit: (doc: Y.Doc) => unknown): void;
  /** Keys pressed in quick succession are undone together. */
  typed(edit: (doc: Y.Doc) => unknown): void;
}

/** Edits the document from a field or a button. An edit past a limit is refused in a toast. */
export function useChange({ doc, undo }: LiveDocument): Change {
  const locale = useLocale();
  const toast = useToast();
  const typed: Change['typed'] = (edit) => {
    try {
      doc.transact(() => edit(doc), OWN_EDIT);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      toast(plainText(error.diagnostics[0].message, locale), 'danger');
    }
  };
  return {
    typed,
    step(edit) {
      undo.stopCapturing();
      typed(edit);
      undo.stopCapturing();
    },
  };
}
