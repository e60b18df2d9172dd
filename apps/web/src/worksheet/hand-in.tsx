import { useMutation, useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { Pending } from '../api/pending.tsx';
import { Button, ButtonLink } from '../ui/button.tsx';
import { Dialog, DialogActions, type OpenState } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import layout from '../ui/layout.module.css';
import { Notice } from '../ui/notice.tsx';
import { useProject } from '../workspace/frame/project.ts';
import { HAND_IN, STANDING, VERDICTS } from './operations.ts';
import { ClosedNotice, isOverdue, Terms } from './standing.tsx';
import { STATUS_LOOKS, StatusIcon } from './status.tsx';

const STATUSES = (Object.keys(STATUS_LOOKS) as (keyof typeof STATUS_LOOKS)[]).toReversed();

function Handing({ id }: { id: string }) {
  const t = useTranslations('worksheet');
  const projectId = useProject().id;
  const query = useQuery(STANDING, { variables: { id }, fetchPolicy: 'network-only' });
  const verdicts =
    useQuery(VERDICTS, { variables: { id }, fetchPolicy: 'no-cache' }).data?.work?.verdicts ?? [];
  const [submit, { data }] = useMutation(HAND_IN, {
    refetchQueries: [{ query: STANDING, variables: { id } }],
  });
  if (data) {
    return (
      <>
        <Notice tone="success">{t('handIn.done', { attempt: data.submit.attempt })}</Notice>
        <DialogActions>
          <ButtonLink href={`/submissions/${data.submit.id}`} autoFocus>
            {t('handIn.open')}
          </ButtonLink>
        </DialogActions>
      </>
    );
  }
  const standing = query.data?.work;
  if (!standing) return <Pending query={query} />;
  const { assignment, terms } = standing;
  return (
    <Form
      onSubmit={() => submit({ variables: { projectId, assignmentId: assignment.id } })}
      actions={(busy) => (
        <DialogActions>
          <Button type="submit" variant="primary" busy={busy} disabled={!terms.open}>
            {t('handIn.send')}
          </Button>
        </DialogActions>
      )}
    >
      <Terms standing={standing} />
      <div className={layout.tight}>
        {STATUSES.map((status) => {
          const count = verdicts.filter((own) => own.status === status).length;
          return (
            count > 0 && (
              <p key={status} className={layout.row}>
                <StatusIcon status={status} />
                {t('handIn.count', { status: t(`status.${status}`), count })}
              </p>
            )
          );
        })}
      </div>
      {!terms.open && <ClosedNotice terms={terms} />}
      {terms.open && isOverdue(terms) && (
        <Notice tone="warning">{t('handIn.late', { penalty: assignment.latePenalty })}</Notice>
      )}
      {terms.open && terms.attemptsLeft === 1 && <Notice tone="warning">{t('handIn.last')}</Notice>}
    </Form>
  );
}

/** Submits an assignment's work. */
export function HandIn({ workId, ...state }: OpenState & { workId: string }) {
  const t = useTranslations('worksheet.handIn');
  return (
    <Dialog title={t('title')} description={t('text')} {...state}>
      <Handing id={workId} />
    </Dialog>
  );
}
