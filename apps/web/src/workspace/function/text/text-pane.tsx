import { EditorState } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import { sourceOf } from '@sintez/documents';
import clsx from 'clsx';
import { MessageSquarePlus } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useMemo } from 'react';
import { IconButton } from '../../../ui/button.tsx';
import { TaskPopover } from '../../../variants/task-popover.tsx';
import { ProblemList } from '../../code/problem-list.tsx';
import { insertAtCursor, selectRange, showDiagnostics, useCodeEditor } from '../../code/use-code-editor.ts';
import { PaneHeader } from '../../frame/panes.tsx';
import type { LiveDocument } from '../../live/live-document.ts';
import { UndoButtons } from '../../live/undo-buttons.tsx';
import type { Reading } from '../analysis/analyse.ts';
import { highlighting } from './highlighting.ts';
import { SymbolBar } from './symbol-bar.tsx';
import { SyntaxHelp } from './syntax-help.tsx';
import styles from './text.module.css';
import tokens from './tokens.module.css';

interface Props {
  live: LiveDocument;
  canEdit: boolean;
  reading?: Reading;
  /** The colours, symbols and help of function text do not apply. */
  isPla: boolean;
}

export function TextPane({ live, canEdit, reading, isPla }: Props) {
  const t = useTranslations('function');
  const comments = useTranslations('comments');
  const locale = useLocale();
  const [label, hint] = [isPla ? 'PLA' : t('text'), t(canEdit ? 'placeholder' : 'start.viewerTitle')];
  const settings = useMemo(
    () => [
      isPla ? [] : highlighting,
      placeholder(hint),
      // Not `readOnly` alone: the undo keys of the live binding do not ask it.
      EditorView.editable.of(canEdit),
      EditorState.readOnly.of(!canEdit),
      EditorView.contentAttributes.of({ 'aria-label': label }),
    ],
    [canEdit, label, hint, isPla],
  );
  const { mount, view, commentOnLine } = useCodeEditor(live, sourceOf(live.doc), settings);

  useEffect(() => {
    if (view && reading) showDiagnostics(view, reading.source, reading.diagnostics, locale);
  }, [view, reading, locale]);

  return (
    <>
      <PaneHeader title={label}>
        {reading?.variant && <TaskPopover variant={reading.variant} />}
        {canEdit && <UndoButtons undo={live.undo} />}
        <IconButton icon={MessageSquarePlus} size="sm" label={comments('onLine')} onClick={commentOnLine} />
        {!isPla && <SyntaxHelp />}
      </PaneHeader>
      {canEdit && !isPla && <SymbolBar onInsert={(symbol) => view && insertAtCursor(view, symbol)} />}
      <div ref={mount} className={clsx(styles.code, tokens.tokens)} />
      <ProblemList
        diagnostics={reading?.diagnostics ?? []}
        onSelect={(place) => view && selectRange(view, place)}
      />
    </>
  );
}
