import { InputError, plainText, type Diagnostic } from '@sintez/core/derivation';
import { isPlaced } from '@sintez/core/sketch';
import { automatonEdits } from '@sintez/documents';
import { layOutSketch } from '@sintez/render';
import { ClipboardPaste } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { Field, Textarea } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { useToast } from '../../ui/toast.tsx';
import { ProblemList } from '../code/problem-list.tsx';
import styles from './automaton.module.css';
import type { Change } from './use-change.ts';

interface Props {
  /** Text of several lines that is pasted within it replaces the automaton too. */
  editor: RefObject<HTMLElement | null>;
  change: Change;
  onReplaced(): void;
}

/** Replaces the automaton with a table or KISS2 text, as one step of undo. Text that cannot be read stays in the dialog. */
export function PasteTable({ editor, change, onReplaced }: Props) {
  const t = useTranslations();
  const locale = useLocale();
  const toast = useToast();
  const [draft, setDraft] = useState<{ text: string; problems?: readonly Diagnostic[] }>();

  async function replace(text: string): Promise<void> {
    const { openAutomaton } = await import('@sintez/core/automaton-files');
    try {
      const { sketch, warnings } = openAutomaton(text);
      const placed = isPlaced(sketch) ? sketch : layOutSketch(sketch);
      change.step((doc) => {
        automatonEdits.replace(doc, placed);
        const notes = warnings.slice(0, 2).map(({ message }) => plainText(message, locale));
        toast([t('automaton.paste.done', { count: sketch.states.length }), ...notes].join(' '));
        setDraft(undefined);
        onReplaced();
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ text, problems: error.diagnostics.slice(0, 5) });
    }
  }

  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const focused = document.activeElement;
    const isHere = focused === document.body || editor.current?.contains(focused);
    if (!isHere || !/[\n\r]/.test(text.trim())) return;
    event.preventDefault();
    // The canvas would take it for copied states.
    event.stopPropagation();
    void replace(text);
  });
  useEffect(() => {
    const listening = new AbortController();
    document.addEventListener('paste', (event) => onPaste(event), {
      capture: true,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, []);

  return (
    <>
      <IconButton
        size="sm"
        icon={ClipboardPaste}
        label={t('automaton.paste.title')}
        onClick={() => setDraft({ text: '' })}
      />
      <Dialog
        wide
        open={Boolean(draft)}
        onOpenChange={() => setDraft(undefined)}
        title={t('automaton.paste.title')}
        description={t('automaton.paste.description')}
      >
        <div className={layout.stack}>
          <Field label={t('automaton.paste.text')}>
            <Textarea
              rows={10}
              wrap="off"
              spellCheck={false}
              className={styles.pasted}
              placeholder={'\ta1\ta2\nz1\ta2/w1\ta1/w2\nz2\ta1/w1\ta2/w1'}
              value={draft?.text ?? ''}
              onChange={({ target }) => setDraft({ text: target.value })}
            />
          </Field>
          <ProblemList diagnostics={draft?.problems ?? []} />
          <DialogActions>
            <Button onClick={() => setDraft(undefined)}>{t('common.cancel')}</Button>
            <Button variant="primary" disabled={!draft?.text.trim()} onClick={() => replace(draft!.text)}>
              {t('automaton.paste.replace')}
            </Button>
          </DialogActions>
        </div>
      </Dialog>
    </>
  );
}
