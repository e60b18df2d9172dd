import { useQuery } from '@apollo/client/react';
import { answerTo, fieldOf, type Task } from '@sintez/coursework/worksheet';
import { ChevronLeft, ChevronRight, ClipboardList, FileDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type KeyboardEvent } from 'react';
import { Pending } from '../api/pending.tsx';
import { useErrorText } from '../api/use-error-text.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import layout from '../ui/layout.module.css';
import { Notice } from '../ui/notice.tsx';
import { useQueryString } from '../ui/use-query-string.ts';
import { useCircuits } from '../workspace/circuit/edit/use-library.ts';
import type { EditorProps } from '../workspace/documents/kinds.ts';
import { EditorAndResults } from '../workspace/frame/panes.tsx';
import { useProject } from '../workspace/frame/project.ts';
import { usePeers } from '../workspace/live/presence.ts';
import { UndoButtons } from '../workspace/live/undo-buttons.tsx';
import { ReportDialog } from '../workspace/report/report-dialog.tsx';
import { TASK } from './operations.ts';
import { Outline } from './outline.tsx';
import { Reference } from './reference.tsx';
import { isSameAnswer } from './sheet.ts';
import { Solution } from './solution.tsx';
import { ClosedNotice, StepComments, useStanding, type Standing } from './standing.tsx';
import { StepView } from './step-view.tsx';
import { useAnswers } from './use-answers.ts';
import { useEditing } from './use-editing.ts';
import { useVerdicts } from './use-verdicts.ts';
import styles from './worksheet.module.css';

function Sheet({ live, canEdit, saved, task, standing }: EditorProps & { task: Task; standing: Standing }) {
  const t = useTranslations('worksheet');
  const report = useTranslations('report');
  const errorText = useErrorText();
  const address = useQueryString();
  const { steps } = task;
  const { id: workId, terms, assignment } = standing;
  const at = Math.max(
    0,
    steps.findIndex(({ id }) => id === address.query.get('step')),
  );
  const step = steps[at]!;
  const open = (id: string) => address.go({ step: id });

  const answers = useAnswers(live.doc);
  const { library } = useCircuits(steps.map(({ id }) => fieldOf(answerTo({ answers }, id), 'document')));
  const attempt = { task, answers, library };
  const checked = useVerdicts(workId, attempt, saved, `${assignment.help} ${standing.submissions.length}`);
  const { verdicts } = checked;
  const peers = usePeers(live.awareness);
  const editing = useEditing(live, step.id, peers, open);
  const isEditable = canEdit && terms.open;
  const [reporting, setReporting] = useState(false);

  /** The text box has undo keys of its own. */
  function onKeyDown(event: KeyboardEvent): void {
    if (
      !isEditable ||
      event.defaultPrevented ||
      !(event.ctrlKey || event.metaKey) ||
      !/^Key[ZY]$/.test(event.code)
    )
      return;
    event.preventDefault();
    if (event.code === 'KeyZ' && !event.shiftKey) live.undo.undo();
    else live.undo.redo();
  }

  const editor = (
    <>
      <div className={styles.tools}>
        <IconButton
          icon={ChevronLeft}
          size="sm"
          label={t('previous')}
          disabled={!at}
          onClick={() => open(steps[at - 1]!.id)}
        />
        {t('position', { number: at + 1, all: steps.length })}
        <IconButton
          icon={ChevronRight}
          size="sm"
          label={t('next')}
          disabled={at + 1 === steps.length}
          onClick={() => open(steps[at + 1]!.id)}
        />
        <span className={layout.grow} />
        {isEditable && <UndoButtons undo={live.undo} />}
        <Button size="sm" icon={FileDown} onClick={() => setReporting(true)}>
          {report('title')}
        </Button>
      </div>
      <div
        key={step.id}
        className={styles.scroller}
        tabIndex={isEditable ? undefined : 0}
        onKeyDown={onKeyDown}
      >
        <div className={layout.stack}>
          {!terms.open && <ClosedNotice terms={terms} />}
          {Boolean(checked.error) && (
            <Notice tone="warning">{t('unchecked', { reason: errorText(checked.error) })}</Notice>
          )}
          <StepComments standing={standing} step={step.id} />
          <StepView
            following
            step={step}
            attempt={attempt}
            editing={isEditable ? editing : undefined}
            verdict={verdicts.find((own) => own.step === step.id)}
            stale={!isSameAnswer(answers[step.id], checked.answers?.[step.id])}
          >
            {assignment.help === 'SOLVER' && <Solution workId={workId} task={task} step={step} />}
          </StepView>
        </div>
      </div>
    </>
  );

  return (
    <>
      <Outline {...{ steps, verdicts, standing, peers }} current={step} onOpen={open} />
      <EditorAndResults
        drawn
        editor={editor}
        results={<Reference {...{ attempt, verdicts, standing, address }} />}
      />
      <ReportDialog
        documentId={live.id}
        ready={saved}
        content={{}}
        open={reporting}
        onOpenChange={setReporting}
      />
    </>
  );
}

function WorkSheet({ workId, ...props }: EditorProps & { workId: string }) {
  const taskQuery = useQuery(TASK, { variables: { id: workId } });
  const query = useStanding(workId);
  const { refetch } = query;
  const task = taskQuery.data?.work?.task as Task | undefined;
  const standing = (query.data ?? query.previousData)?.work;

  // The socket is the first to learn that the work has closed or opened again.
  const isBehind = Boolean(standing) && standing?.terms.open !== props.canEdit;
  useEffect(() => {
    if (isBehind) refetch().catch(() => {});
  }, [isBehind, refetch]);

  if (!task || !standing) return <Pending query={task ? query : taskQuery} page />;
  return <Sheet {...props} task={task} standing={standing} />;
}

export function WorksheetEditor(props: EditorProps) {
  const t = useTranslations('worksheet.noWork');
  const { work } = useProject();
  return work ? (
    <WorkSheet {...props} workId={work.id} />
  ) : (
    <EmptyState icon={ClipboardList} title={t('title')}>
      {t('text')}
    </EmptyState>
  );
}
