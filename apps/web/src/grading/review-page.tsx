'use client';

import { useQuery, useSubscription } from '@apollo/client/react';
import { FileDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { useMemo } from 'react';
import { Pending } from '../api/pending.tsx';
import type { ReviewFragment } from '../generated/graphql.ts';
import { Section } from '../shell/page.tsx';
import { Button, ButtonLink } from '../ui/button.tsx';
import { Moment } from '../ui/moment.tsx';
import { useToast } from '../ui/toast.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { useQueryString } from '../ui/use-query-string.ts';
import { ReportDialog } from '../workspace/report/report-dialog.tsx';
import { Comments } from './comments.tsx';
import { History } from './history.tsx';
import { Mark } from './mark.tsx';
import { SUBMISSION, SUBMISSION_CHANGED } from './operations.ts';
import { paperOf } from './paper.ts';
import { ReviewNotices } from './review-notices.tsx';
import { ReviewQueue, useQueue } from './review-queue.tsx';
import styles from './review.module.css';
import { Rubric } from './rubric.tsx';
import { StepFeedback } from './step-feedback.tsx';
import { SubmittedWork } from './submitted-work.tsx';
import { useGrading } from './use-grading.ts';
import { showStep, stepIn, WorkReview } from './work-review.tsx';

function Review({ submission }: { submission: ReviewFragment }) {
  const t = useTranslations('grading');
  const toast = useToast();
  const address = useQueryString();
  const dialogs = useDialogs<'report'>();
  const { id, assignment, authors, project, work, documents, verdicts } = submission;
  const { course } = assignment;
  const teaches = course.role === 'INSTRUCTOR';
  const tools = useGrading(submission);
  const grading = teaches ? tools : undefined;
  const queue = useQueue(
    assignment,
    [submission, ...submission.attempts].map((own) => `/submissions/${own.id}`),
  );
  const paper = useMemo(() => paperOf(documents.map((own) => ({ ...own, id: own.documentId }))), [documents]);
  const worksheet = work && documents.find(({ kind }) => kind === 'WORKSHEET');
  const step = stepIn(address, work);
  const onStep = (goal: string) => showStep(address, goal);
  const names = authors.map(({ name }) => name).join(', ');

  return (
    <div className={styles.page}>
      <Section
        main
        title={teaches ? names : assignment.title}
        back={
          teaches
            ? { href: queue.dashboard, label: assignment.title }
            : { href: `/courses/${course.id}`, label: course.name }
        }
        lead={
          <>
            {teaches ? course.name : names} · {work?.title ?? submission.projectName} ·{' '}
            {t('attempt', { number: submission.attempt })} · <Moment at={submission.submittedAt} />
            {submission.late && ` · ${t('late')}`}
          </>
        }
        actions={
          <>
            {worksheet && (
              <Button icon={FileDown} onClick={() => dialogs.show('report')}>
                {t('report')}
              </Button>
            )}
            {project && <ButtonLink href={`/projects/${project.id}`}>{t('liveProject')}</ButtonLink>}
            {teaches && <ReviewQueue {...queue} />}
          </>
        }
      >
        <ReviewNotices submission={submission} grading={grading} />
      </Section>
      {worksheet && (
        <ReportDialog
          documentId={worksheet.id}
          ready
          content={{}}
          authors={names}
          {...dialogs.stateOf('report')}
        />
      )}
      <div className={styles.columns}>
        {work ? (
          <>
            <Rubric
              rubric={assignment.worksheet}
              steps={work.steps}
              verdicts={verdicts}
              ruled={submission.grades[0]?.overrides.map((own) => own.step)}
              commented={submission.comments.flatMap((own) => own.step ?? [])}
              step={step}
              onStep={onStep}
            />
            <WorkReview
              work={work}
              paper={paper}
              verdicts={verdicts}
              teaches={teaches}
              submissionId={id}
              address={address}
              renderStepExtras={(own) => (
                <StepFeedback
                  submission={submission}
                  step={own.id}
                  grading={grading}
                  alone={own.id === step}
                />
              )}
            />
          </>
        ) : (
          <SubmittedWork documents={documents} />
        )}
        <div className={styles.feedback}>
          <Mark
            submission={submission}
            grading={grading}
            onAccepted={queue.toNext ?? (() => toast(t('lastAccepted')))}
          />
          <Comments submission={submission} step={step} onStep={onStep} />
          <History submission={submission} />
        </div>
      </div>
    </div>
  );
}

export function ReviewPage() {
  const variables = { id: useParams<{ submissionId: string }>().submissionId };
  const query = useQuery(SUBMISSION, {
    variables,
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: 'cache-first',
  });
  const submission = query.data?.submission;
  useSubscription(SUBMISSION_CHANGED, { variables, skip: !submission });
  return submission ? <Review key={submission.id} submission={submission} /> : <Pending query={query} page />;
}
