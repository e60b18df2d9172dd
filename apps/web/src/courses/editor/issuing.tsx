import { useMutation, useQuery } from '@apollo/client/react';
import { Shuffle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Section } from '../../shell/page.tsx';
import { Button } from '../../ui/button.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { useDialogs } from '../../ui/use-dialogs.ts';
import { ISSUE_VARIANTS, ISSUED } from './operations.ts';

export function Issuing({ id }: { id: string }) {
  const t = useTranslations('assignment.issue');
  const { show, stateOf } = useDialogs<'issue'>();
  const { data, refetch } = useQuery(ISSUED, { variables: { id }, fetchPolicy: 'no-cache' });
  const [issue] = useMutation(ISSUE_VARIANTS, { variables: { id } });
  const rows = data?.assignment?.dashboard?.rows;
  const count = rows?.filter(({ workId }) => workId).length ?? 0;
  return (
    <Section
      title={t('title')}
      lead={`${rows ? t('count', { count, total: rows.length }) : ''} ${t('text')}`}
      actions={
        <Button icon={Shuffle} disabled={count === rows?.length} onClick={() => show('issue')}>
          {t('all')}
        </Button>
      }
    >
      <FormDialog
        {...stateOf('issue')}
        title={t('all')}
        description={t('confirm')}
        submitLabel={t('submit')}
        onSubmit={() => issue().then(() => refetch())}
      />
    </Section>
  );
}
