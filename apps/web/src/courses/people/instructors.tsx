import { useMutation } from '@apollo/client/react';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { RosterRowFragment } from '../../generated/graphql.ts';
import { Button } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import { NameDialog } from '../../ui/name-dialog.tsx';
import { Person } from '../../ui/person.tsx';
import { Table } from '../../ui/table.tsx';
import { useDialogs } from '../../ui/use-dialogs.ts';
import { MemberMenu } from './member-menu.tsx';
import { ADD_INSTRUCTOR } from './operations.ts';
import styles from './people.module.css';

export function Instructors({
  courseId,
  instructors,
}: {
  courseId: string;
  instructors: RosterRowFragment[];
}) {
  const t = useTranslations('roster');
  const common = useTranslations('common');
  const { show, stateOf } = useDialogs<'add'>();
  const [add] = useMutation(ADD_INSTRUCTOR);
  return (
    <>
      <div className={layout.wrap}>
        <p className={styles.about}>{t('instructors.text')}</p>
        <Button icon={Plus} onClick={() => show('add')}>
          {t('instructors.add')}
        </Button>
      </div>
      <Table label={t('tabs.instructors')} columns={[t('name'), common('actions')]}>
        {instructors.map((member) => (
          <tr key={member.id}>
            <th scope="row">
              <Person person={member.person} detail={member.email} />
            </th>
            <td className={styles.narrow}>
              <MemberMenu courseId={courseId} member={member} />
            </td>
          </tr>
        ))}
      </Table>
      <NameDialog
        {...stateOf('add')}
        title={t('instructors.add')}
        label={t('email')}
        hint={t('instructors.hint')}
        submitLabel={t('instructors.submit')}
        onSubmit={(email) => add({ variables: { courseId, email } })}
      />
    </>
  );
}
