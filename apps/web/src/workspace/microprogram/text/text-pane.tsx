import { EditorState } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import { sourceOf } from '@sintez/documents';
import clsx from 'clsx';
import { MessageSquarePlus } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useMemo } from 'react';
import { IconButton } from '../../../ui/button.tsx';
import { highlightingBy } from '../../code/highlighting.ts';
import { ProblemList } from '../../code/problem-list.tsx';
import { selectRange, showDiagnostics, useCodeEditor } from '../../code/use-code-editor.ts';
import type { EditorProps } from '../../documents/kinds.ts';
import { PaneHeader } from '../../frame/panes.tsx';
import text from '../../function/text/text.module.css';
import tokens from '../../function/text/tokens.module.css';
import { UndoButtons } from '../../live/undo-buttons.tsx';
import type { Debugger } from '../debugger/use-debugger.ts';
import styles from '../microprogram.module.css';
import type { Reading } from '../reading.ts';
import { completion } from './completion.ts';
import { debugMarks, setTick } from './debug-marks.ts';
import { SyntaxHelp } from './syntax-help.tsx';
import { tokensOf } from './tokens.ts';

const highlighting = highlightingBy(tokensOf);

interface Props extends Pick<EditorProps, 'live' | 'canEdit'> {
  reading: Reading;
  debug: Debugger;
}

export function TextPane({ live, canEdit, reading, debug: { state, stops, setLines } }: Props) {
  const t = useTranslations('microprogram');
  const comments = useTranslations('comments');
  const locale = useLocale();
  const settings = useMemo(
    () => [
      highlighting,
      completion,
      debugMarks({ offer: t('breakpoint'), unreached: t('unreached') }, setLines),
      placeholder(t(canEdit ? 'placeholder' : 'start.viewerTitle')),
      EditorView.editable.of(canEdit),
      EditorState.readOnly.of(!canEdit),
      EditorView.contentAttributes.of({ 'aria-label': t('text') }),
    ],
    [canEdit, t, setLines],
  );
  const { mount, view, commentOnLine } = useCodeEditor(live, sourceOf(live.doc), settings);

  useEffect(() => {
    if (view) showDiagnostics(view, reading.source, reading.diagnostics, locale);
  }, [view, reading, locale]);

  const place = reading.program && state && reading.program.blocks[state.block]?.place;
  const follows = Boolean(state?.ticks) && !state?.running;
  useEffect(() => {
    if (view?.state.doc.toString() !== reading.source) return;
    const scroll = place && follows ? [EditorView.scrollIntoView(place.from, { yMargin: 40 })] : [];
    view.dispatch({ effects: [setTick.of({ place, stops }), ...scroll] });
  }, [view, reading, place, stops, follows]);

  return (
    <>
      <PaneHeader title={t('text')}>
        {canEdit && <UndoButtons undo={live.undo} />}
        <IconButton icon={MessageSquarePlus} size="sm" label={comments('onLine')} onClick={commentOnLine} />
        <SyntaxHelp />
      </PaneHeader>
      <div ref={mount} className={clsx(text.code, tokens.tokens, styles.code)} />
      <ProblemList diagnostics={reading.diagnostics} onSelect={(own) => view && selectRange(view, own)} />
    </>
  );
}
