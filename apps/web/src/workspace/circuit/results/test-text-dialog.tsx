import { InputError, type Diagnostic, type Place } from '@sintez/core/derivation';
import { decodeText } from '@sintez/core/formats';
import { readVectors, writeVectors, type Vectors } from '@sintez/core/waveforms';
import { FolderOpen } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, useState } from 'react';
import { Button } from '../../../ui/button.tsx';
import { Dialog, DialogActions } from '../../../ui/dialog.tsx';
import { Field, Textarea } from '../../../ui/field.tsx';
import layout from '../../../ui/layout.module.css';
import { ProblemList } from '../../code/problem-list.tsx';
import styles from './results.module.css';

const MAX_FILE_BYTES = 4_000_000;

interface Props {
  test: Vectors;
  onSave(test: Vectors): void;
  onClose(): void;
}

/** The whole test as text, to type, paste from a spreadsheet or take from a file. */
export function TestTextDialog({ test, onSave, onClose }: Props) {
  const t = useTranslations('simulation.tests');
  const common = useTranslations('common');
  const [text, setText] = useState(() => writeVectors(test));
  const [problems, setProblems] = useState<readonly Diagnostic[]>([]);
  const [isTooLarge, setTooLarge] = useState(false);
  const area = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);

  function select({ from, to }: Place): void {
    area.current?.focus();
    area.current?.setSelectionRange(from, to);
  }

  function attempt(action: () => void): void {
    setProblems([]);
    try {
      action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setProblems(error.diagnostics);
      if (error.diagnostics[0].place) select(error.diagnostics[0].place);
    }
  }

  async function open(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    input.value = '';
    setTooLarge(Boolean(file && file.size > MAX_FILE_BYTES));
    if (!file || file.size > MAX_FILE_BYTES) return;
    const bytes = new Uint8Array(await file.arrayBuffer());
    attempt(() => setText(decodeText(bytes)));
  }

  function save(): void {
    onSave(readVectors(text));
    onClose();
  }

  return (
    <Dialog open wide onOpenChange={onClose} title={t('textTitle')}>
      <div className={layout.stack}>
        <Field
          label={t('text')}
          hint={t('textHint')}
          error={isTooLarge ? t('fileTooLarge', { megabytes: MAX_FILE_BYTES / 1e6 }) : undefined}
        >
          <Textarea
            ref={area}
            rows={12}
            wrap="off"
            spellCheck={false}
            className={styles.text}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </Field>
        <ProblemList diagnostics={problems} onSelect={select} />
        <input
          ref={picker}
          type="file"
          hidden
          accept=".csv,.tsv,.txt"
          onChange={({ target }) => void open(target)}
        />
        <DialogActions>
          <Button icon={FolderOpen} className={styles.aside} onClick={() => picker.current?.click()}>
            {t('openFile')}
          </Button>
          <Button onClick={onClose}>{common('cancel')}</Button>
          <Button variant="primary" onClick={() => attempt(save)}>
            {common('save')}
          </Button>
        </DialogActions>
      </div>
    </Dialog>
  );
}
