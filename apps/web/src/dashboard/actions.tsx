import { useMutation } from '@apollo/client/react';
import { ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../api/use-attempt.ts';
import type { BoardAssignmentFragment, BoardRowFragment } from '../generated/graphql.ts';
import { ButtonLink } from '../ui/button.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { Switch } from '../ui/switch.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { pathOf, withQuery, type Filter } from './addresses.ts';
import { GradebookMenu } from './gradebook-menu.tsx';
import { RELEASE_MARKS } from './operations.ts';
import { RegradeButton } from './regrade.tsx';

interface Props {
  assignment: BoardAssignmentFragment;
  rows: BoardRowFragment[];
  filter: Filter;
  onChanged(): Promise<unknown>;
}

export function Actions({ assignment, rows, filter, onChanged }: Props) {
  const t = useTranslations('dashboard');
  const attempt = useAttempt();
  const dialogs = useDialogs<'release'>();
  const [release] = useMutation(RELEASE_MARKS);
  const setReleased = (released: boolean) =>
    release({ variables: { id: assignment.id, released } }).then(onChanged);
  const waiting = rows.find(({ stage }) => stage === 'SUBMITTED');
  return (
    <>
      <Switch
        label={t('released')}
        checked={assignment.marksReleased}
        onChange={(released) => (released ? dialogs.show('release') : attempt(setReleased(false)))}
      />
      <FormDialog
        {...dialogs.stateOf('release')}
        title={t('releaseTitle')}
        description={t('releaseText')}
        submitLabel={t('release')}
        onSubmit={() => setReleased(true)}
      />
      {assignment.worksheet && <RegradeButton id={assignment.id} steps={assignment.worksheet.steps} />}
      <GradebookMenu courseId={assignment.course.id} groupId={filter.groupId} />
      {waiting && (
        <ButtonLink
          href={withQuery(pathOf(waiting)!, { ...filter, stage: 'SUBMITTED' })}
          variant="primary"
          icon={ArrowRight}
        >
          {t('review')}
        </ButtonLink>
      )}
    </>
  );
}
