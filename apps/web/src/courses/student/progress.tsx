import { useMutation } from '@apollo/client/react';
import { Lock, PencilLine, Play, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useAttempt } from '../../api/use-attempt.ts';
import { graphql } from '../../generated/gql.ts';
import type { AssignmentCardFragment } from '../../generated/graphql.ts';
import { Standing } from '../../grading/standing.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import { worksheetPath } from '../paths.ts';

const START_WORK = graphql(`
  mutation StartWork($assignmentId: ID!) {
    startWork(assignmentId: $assignmentId) {
      ...WorkLink
    }
  }
`);

interface Props {
  assignment: AssignmentCardFragment;
}

/** A student has something left to do about it. */
export const isAwaited = ({ myTerms, mySubmission }: AssignmentCardFragment) =>
  Boolean(myTerms?.open && (!mySubmission || mySubmission.reworkUntil));

export function Progress({ assignment }: Props) {
  const t = useTranslations('courses.student');
  const { myTerms, myWork, mySubmission } = assignment;
  if (mySubmission && isAwaited(assignment))
    return (
      <Badge tone="warning" icon={Undo2}>
        {t('returned')}
      </Badge>
    );
  if (mySubmission) return <Standing submission={mySubmission} />;
  if (!myTerms?.open)
    return (
      <Badge tone="danger" icon={Lock}>
        {t('missed')}
      </Badge>
    );
  return myWork ? (
    <Badge tone="accent" icon={PencilLine}>
      {t('working')}
    </Badge>
  ) : (
    <Standing />
  );
}

export function WorkButtons({ assignment }: Props) {
  const t = useTranslations('courses');
  const router = useRouter();
  const attempt = useAttempt();
  const { id, worksheet, myTerms, myWork, mySubmission } = assignment;
  const [start, { loading, data }] = useMutation(START_WORK, {
    variables: { assignmentId: id },
    onCompleted: ({ startWork }) => router.push(worksheetPath(startWork)),
  });
  return (
    <div className={layout.wrap}>
      {myWork && (
        <ButtonLink href={worksheetPath(myWork)} variant={isAwaited(assignment) ? 'primary' : 'secondary'}>
          {t(myTerms?.open ? 'student.continue' : 'student.view')}
        </ButtonLink>
      )}
      {worksheet && !myWork && myTerms?.open && (
        <Button
          variant="primary"
          icon={Play}
          busy={loading || Boolean(data)}
          onClick={() => attempt(start())}
        >
          {t('student.start')}
        </Button>
      )}
      {mySubmission && (
        <ButtonLink href={`/submissions/${mySubmission.id}`}>{t('assignment.openWork')}</ButtonLink>
      )}
    </div>
  );
}
