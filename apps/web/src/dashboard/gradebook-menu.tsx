import { useApolloClient } from '@apollo/client/react';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../api/use-attempt.ts';
import { Button } from '../ui/button.tsx';
import { download } from '../ui/download.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { GRADEBOOK_LINKS } from './operations.ts';

/** The marks of the whole course, or of one group. */
export function GradebookMenu({ courseId: id, groupId }: { courseId: string; groupId?: string }) {
  const t = useTranslations('dashboard');
  const client = useApolloClient();
  const attempt = useAttempt();
  async function save(link: 'csvPath' | 'xlsxPath') {
    const { data } = await client.query({
      query: GRADEBOOK_LINKS,
      variables: { id, groupId },
      fetchPolicy: 'no-cache',
    });
    const gradebook = data?.course?.gradebook;
    if (!gradebook) throw new Error(t('noGradebook'));
    download(gradebook[link], '');
  }
  return (
    <Menu trigger={<Button icon={Download}>{t('gradebook')}</Button>}>
      <MenuItem onSelect={() => attempt(save('xlsxPath'))}>Excel (XLSX)</MenuItem>
      <MenuItem onSelect={() => attempt(save('csvPath'))}>CSV</MenuItem>
    </Menu>
  );
}
