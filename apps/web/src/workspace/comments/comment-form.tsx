import { useTranslations } from 'next-intl';
import { useState, type KeyboardEvent } from 'react';
import { Button } from '../../ui/button.tsx';
import { Textarea } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import styles from './comments.module.css';

/** Half-written comments outlive their forms, which close when another thread is chosen. */
const drafts = new Map<string, string>();

interface Props {
  /** The draft is kept under it. */
  id: string;
  label: string;
  submitLabel: string;
  initial?: string;
  autoFocus?: boolean;
  onSubmit(body: string): Promise<unknown>;
  onCancel?(): void;
}

export function CommentForm({ id, label, submitLabel, initial = '', autoFocus, onSubmit, onCancel }: Props) {
  const common = useTranslations('common');
  const [body, setBody] = useState(drafts.get(id) ?? initial);

  async function send() {
    await onSubmit(body);
    drafts.delete(id);
    setBody((now) => (now === body ? '' : now));
  }

  function cancel() {
    drafts.delete(id);
    onCancel?.();
  }

  function onKeyDown({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent<HTMLTextAreaElement>) {
    if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
  }

  return (
    <Form
      onSubmit={send}
      actions={(busy) => (
        <div className={styles.formActions}>
          {onCancel && (
            <Button size="sm" variant="ghost" onClick={cancel}>
              {common('cancel')}
            </Button>
          )}
          <Button
            type="submit"
            size="sm"
            variant="primary"
            title="Ctrl+Enter"
            busy={busy}
            disabled={!body.trim()}
          >
            {submitLabel}
          </Button>
        </div>
      )}
    >
      <Textarea
        rows={2}
        className={styles.field}
        aria-label={label}
        placeholder={label}
        value={body}
        onChange={({ target }) => {
          drafts.set(id, target.value);
          setBody(target.value);
        }}
        {...{ autoFocus, onKeyDown }}
      />
    </Form>
  );
}
