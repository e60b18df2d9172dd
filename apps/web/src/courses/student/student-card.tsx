import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { AssignmentCardFragment } from '../../generated/graphql.ts';
import { Card } from '../../ui/card.tsx';
import layout from '../../ui/layout.module.css';
import { Deadline } from '../deadline.tsx';
import { Feedback } from './feedback.tsx';
import { Progress, WorkButtons } from './progress.tsx';

export function StudentCard({ assignment }: { assignment: AssignmentCardFragment }) {
  const t = useTranslations('courses');
  const { title, description, maxScore, worksheet, byTeams, myTerms, myWork, mySubmission } = assignment;
  const facts = [
    t('assignment.outOf', { max: maxScore }),
    myTerms?.attemptsLeft != null && t('student.attemptsLeft', { count: myTerms.attemptsLeft }),
    worksheet && byTeams && t('assignment.inTeams'),
    myWork?.title,
  ];
  return (
    <Card>
      <div className={layout.row}>
        <h3 className={`${layout.grow} ${layout.typed}`}>{title}</h3>
        <Progress assignment={assignment} />
      </div>
      <p className={layout.muted}>
        <Deadline at={myTerms?.dueAt} /> · {facts.filter(Boolean).join(' · ')}
      </p>
      {description && <p className={layout.typed}>{description}</p>}
      <Feedback assignment={assignment} most={3} />
      {(myWork || mySubmission || (worksheet && myTerms?.open)) && <WorkButtons assignment={assignment} />}
      {!worksheet && !mySubmission && myTerms?.open && (
        <p className={layout.muted}>
          {t.rich('assignment.how', { link: (text) => <Link href="/">{text}</Link> })}
        </p>
      )}
    </Card>
  );
}
