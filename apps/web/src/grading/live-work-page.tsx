'use client';

import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useParams } from 'next/navigation';
import { useMemo } from 'react';
import { Pending } from '../api/pending.tsx';
import { useCourseRefresh } from '../dashboard/use-course-refresh.ts';
import type { LiveWorkPageQuery } from '../generated/graphql.ts';
import { Section } from '../shell/page.tsx';
import { ButtonLink } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { useQueryString } from '../ui/use-query-string.ts';
import { paperOf } from './paper.ts';
import { ReviewQueue, useQueue } from './review-queue.tsx';
import styles from './review.module.css';
import { Rubric } from './rubric.tsx';
import { LIVE_WORK } from './work-operations.ts';
import { showStep, stepIn, WorkReview } from './work-review.tsx';

function LiveWork({ work }: { work: NonNullable<LiveWorkPageQuery['work']> }) {
  const t = useTranslations('grading');
  const address = useQueryString();
  const { assignment, project, verdicts, submissions } = work;
  const teaches = assignment.course.role === 'INSTRUCTOR';
  const queue = useQueue(assignment, [`/works/${work.id}`]);
  const paper = useMemo(() => paperOf(project.documents), [project]);
  return (
    <div className={styles.page}>
      <Section
        main
        title={work.members.map(({ name }) => name).join(', ')}
        back={{
          href: teaches ? queue.dashboard : `/courses/${assignment.course.id}`,
          label: assignment.title,
        }}
        lead={work.title}
        actions={
          <>
            <ButtonLink href={`/projects/${project.id}`}>{t('liveProject')}</ButtonLink>
            {teaches && <ReviewQueue {...queue} />}
          </>
        }
      >
        <Notice>
          {t('live')}{' '}
          {submissions[0] && <Link href={`/submissions/${submissions[0].id}`}>{t('toSubmission')}</Link>}
        </Notice>
      </Section>
      <div className={styles.columns}>
        <Rubric
          rubric={assignment.worksheet}
          steps={work.steps}
          verdicts={verdicts}
          step={stepIn(address, work)}
          onStep={(step) => showStep(address, step)}
        />
        <WorkReview work={work} paper={paper} verdicts={verdicts} teaches={teaches} address={address} />
      </div>
    </div>
  );
}

/** A work as it stands now, before it is handed in or during rework. */
export function LiveWorkPage() {
  const variables = { id: useParams<{ workId: string }>().workId };
  const query = useQuery(LIVE_WORK, {
    variables,
    fetchPolicy: 'no-cache',
    notifyOnNetworkStatusChange: false,
  });
  const work = query.data?.work;
  useCourseRefresh(work?.assignment.course.id, () => query.refetch());
  return work ? <LiveWork key={work.id} work={work} /> : <Pending query={query} page />;
}
