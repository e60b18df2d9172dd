import { FileDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Tooltip } from '../../ui/tooltip.tsx';
import { ReportDialog, ReportOption } from '../report/report-dialog.tsx';
import { controlInput } from './control-input.ts';
import styles from './control.module.css';
import type { ControlSettings } from './settings.ts';

const SCOPES = ['chosen', 'compared'] as const;

interface Props {
  documentId: string;
  settings: ControlSettings;
  ready: boolean;
}

/** The button and the dialog for the report of an automaton or a GSA, with the pane's options. */
export function ControlReport({ documentId, settings: { options, effort }, ready }: Props) {
  const t = useTranslations('report');
  const scopes = useTranslations('control.report');
  const [open, setOpen] = useState(false);
  const [scope, setScope] = useState<(typeof SCOPES)[number]>('chosen');
  return (
    <>
      <Tooltip content={t('title')}>
        <Button size="sm" icon={FileDown} aria-label={t('title')} onClick={() => setOpen(true)}>
          <span className={styles.toolName}>{t('title')}</span>
        </Button>
      </Tooltip>
      <ReportDialog
        documentId={documentId}
        ready={ready}
        content={{ control: controlInput(options), comparison: scope === 'compared' ? { effort } : null }}
        open={open}
        onOpenChange={setOpen}
      >
        <ReportOption
          label={t('scope')}
          value={scope}
          onChange={setScope}
          options={SCOPES.map((value) => ({ value, label: scopes(value) }))}
          hint={scopes(`${scope}Hint`)}
        />
      </ReportDialog>
    </>
  );
}
