import { MARKS } from '@sintez/coursework';
import { FileDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { ReportDialog, ReportOption } from '../report/report-dialog.tsx';
import type { Subject } from '../synthesis/use-synthesis.ts';
import styles from './function.module.css';

type Scope = `${(typeof MARKS)[number]}` | 'all';

/** The button and the dialog for a function's report, with the manual's marks to choose from. */
export function FunctionReport({ subject, vectors }: { subject: Subject; vectors: string[] }) {
  const t = useTranslations('report');
  const [open, setOpen] = useState(false);
  const [scope, setScope] = useState<Scope>('5');
  const part = subject.spec.outputs.length > 1 ? 'system' : 'function';
  const marks = MARKS.map((mark) => ({ value: `${mark}` as const, label: t('mark', { mark }) }));
  return (
    <>
      <Button size="sm" icon={FileDown} aria-label={t('title')} onClick={() => setOpen(true)}>
        <span className={styles.toolName}>{t('title')}</span>
      </Button>
      <ReportDialog
        documentId={subject.documentId}
        ready={subject.settled}
        content={{ mark: scope === 'all' ? null : Number(scope), vectors: vectors.length ? vectors : null }}
        open={open}
        onOpenChange={setOpen}
      >
        <ReportOption<Scope>
          label={t('scope')}
          value={scope}
          onChange={setScope}
          options={[...marks, { value: 'all', label: t('everyMethod') }]}
          hint={t(`includes.${part}.${scope}`)}
        />
      </ReportDialog>
    </>
  );
}
