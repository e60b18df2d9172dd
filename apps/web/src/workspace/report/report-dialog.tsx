import { SYMBOL_SETS } from '@sintez/render';
import { Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useSymbolSet } from '../../derivation/use-symbol-set.ts';
import type { Language, ReportFormat, ReportInput } from '../../generated/graphql.ts';
import { Button } from '../../ui/button.tsx';
import type { Choice, ChooserProps } from '../../ui/choice.ts';
import { Dialog, DialogActions, type OpenState } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { JobProgress } from '../jobs/job-progress.tsx';
import { isUnderWay } from '../jobs/job.ts';
import styles from './report.module.css';
import { titlePageOf, TitlePageFields } from './title-page.tsx';
import { useReport } from './use-report.ts';

const FORMATS: Choice<ReportFormat>[] = [
  { value: 'DOCX', label: 'DOCX' },
  { value: 'PDF', label: 'PDF' },
  { value: 'TEX', label: 'LaTeX' },
];

const LANGUAGES: Choice<Language>[] = [
  { value: 'RU', label: 'Русский' },
  { value: 'EN', label: 'English' },
];

interface Props extends OpenState {
  documentId: string;
  /** The server has the document as this person sees it, and can read it. */
  ready: boolean;
  /** What the report holds. It depends on the kind of document, whose controls for it are the children. */
  content: Omit<ReportInput, 'format' | 'language' | 'symbols' | 'titlePage'>;
  /** Whose work it is, where that is known. */
  authors?: string;
  children?: ReactNode;
}

/** A named choice among a few, with what the chosen one means. */
export function ReportOption<Value extends string>({
  hint,
  ...chooser
}: ChooserProps<Value> & { options: readonly Choice<Value>[]; hint?: string }) {
  return (
    <div className={styles.option}>
      <span aria-hidden>{chooser.label}</span>
      <Segmented<Value> {...chooser} />
      {hint && <p aria-live="polite">{hint}</p>}
    </div>
  );
}

/** The report goes on being written while the dialog is closed. */
export function ReportDialog({ documentId, ready, content, authors, children, ...dialog }: Props) {
  const t = useTranslations();
  const locale = useLocale();
  const [format, setFormat] = useState<ReportFormat>('DOCX');
  const [language = locale === 'ru' ? 'RU' : 'EN', setLanguage] = useState<Language>();
  const [symbols, setSymbols] = useSymbolSet();
  const { job, file, failure, start } = useReport(documentId);

  const submit = (data: FormData) =>
    start({
      ...content,
      format,
      language,
      symbols: symbols === 'gost' ? 'GOST' : 'ANSI',
      titlePage: titlePageOf(data),
    });

  const actions = (busy: boolean) =>
    job && isUnderWay(job) ? (
      <JobProgress job={job} activity={t('report.writing')} canCancel />
    ) : (
      <DialogActions>
        <Button type="submit" variant="primary" icon={Download} busy={busy} disabled={!ready}>
          {t('report.write')}
        </Button>
      </DialogActions>
    );

  return (
    <Dialog {...dialog} title={t('report.title')} wide>
      <Form onSubmit={submit} actions={actions}>
        <div className={styles.options}>
          <ReportOption label={t('report.format')} value={format} onChange={setFormat} options={FORMATS} />
          <ReportOption
            label={t('report.language')}
            value={language}
            onChange={setLanguage}
            options={LANGUAGES}
          />
          <ReportOption
            label={t('report.symbols')}
            value={symbols}
            onChange={setSymbols}
            options={SYMBOL_SETS.map((value) => ({ value, label: t(`derivation.${value}`) }))}
          />
        </div>
        {children}
        <TitlePageFields authors={authors} />
        {!ready && <Notice tone="warning">{t('report.notReady')}</Notice>}
        {failure && <Notice tone="danger">{failure}</Notice>}
        {job?.status === 'CANCELLED' && <Notice tone="neutral">{t('report.stopped')}</Notice>}
        {file && (
          <Notice tone="success">
            {t('report.done')}{' '}
            <a href={file.path} download={file.name}>
              {file.name}
            </a>
          </Notice>
        )}
      </Form>
    </Dialog>
  );
}
