import { InputError, type Diagnostic } from '@sintez/core/derivation';
import { ClipboardPaste } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { Field, Textarea } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { ProblemList } from '../code/problem-list.tsx';
import styles from './frame.module.css';

interface Props {
  /** The namespace of its messages. */
  words: 'automaton.paste' | 'gsa.paste';
  editor: RefObject<HTMLElement | null>;
  /** Whether text that is pasted within the editor is meant for this. */
  takes(text: string): boolean;
  /** It throws `InputError` for text that cannot be read. */
  replace(text: string): Promise<void>;
  example: string;
  /** What the dialog opens with. */
  present?(): string;
  wrap?: 'off';
}

/** Replaces a drawing with one that is given as text. Text that cannot be read stays in the dialog. */
export function PasteText({ words, editor, takes, replace, example, present, wrap }: Props) {
  const t = useTranslations(words);
  const common = useTranslations('common');
  const attempt = useAttempt();
  const [draft, setDraft] = useState<{ text: string; problems?: readonly Diagnostic[] }>();

  async function read(text: string): Promise<void> {
    try {
      await replace(text);
      setDraft(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ text, problems: error.diagnostics.slice(0, 5) });
    }
  }

  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const focused = document.activeElement;
    const isHere = focused === document.body || editor.current?.contains(focused);
    if (!isHere || !takes(text)) return;
    event.preventDefault();
    // The canvas would take it for copied nodes.
    event.stopPropagation();
    void attempt(read(text));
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
        label={t('title')}
        onClick={() => setDraft({ text: present?.() ?? '' })}
      />
      <Dialog
        wide
        open={Boolean(draft)}
        onOpenChange={() => setDraft(undefined)}
        title={t('title')}
        description={t('description')}
      >
        <div className={layout.stack}>
          <Field label={t('text')}>
            <Textarea
              rows={wrap ? 10 : 5}
              wrap={wrap}
              spellCheck={false}
              className={styles.pasted}
              placeholder={example}
              value={draft?.text ?? ''}
              onChange={({ target }) => setDraft({ text: target.value })}
            />
          </Field>
          <ProblemList diagnostics={draft?.problems ?? []} />
          <DialogActions>
            <Button onClick={() => setDraft(undefined)}>{common('cancel')}</Button>
            <Button
              variant="primary"
              disabled={!draft?.text.trim()}
              onClick={() => attempt(read(draft!.text))}
            >
              {t('replace')}
            </Button>
          </DialogActions>
        </div>
      </Dialog>
    </>
  );
}
