import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { RosterResultFragment } from '../../generated/graphql.ts';
import { Button } from '../../ui/button.tsx';
import { CopyField } from '../../ui/copy-field.tsx';
import { saveFile } from '../../ui/download.ts';
import { Moment } from '../../ui/moment.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Table } from '../../ui/table.tsx';

/** A spreadsheet would run a cell that starts like a formula. */
const cell = (text: string) => `"${text.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;

export function PasswordLinks({ rows }: Pick<RosterResultFragment, 'rows'>) {
  const t = useTranslations('roster');
  const people = rows.flatMap(({ link, ...row }) => (link ? { ...row, ...link } : []));
  if (!people[0]) return null;
  const columns = [t('name'), t('email'), t('group.one'), t('links.link')];
  const save = () => {
    const lines = [columns, ...people.map(({ name, email, group, url }) => [name, email, group ?? '', url])];
    saveFile(
      `\uFEFF${lines.map((line) => `${line.map(cell).join(t('links.separator'))}\r\n`).join('')}`,
      'password-links.csv',
    );
  };
  return (
    <>
      <Notice tone="warning">
        {t('links.text')} <Moment at={people[0].expiresAt} />.
      </Notice>
      <div>
        <Button variant="primary" icon={Download} onClick={save}>
          {t('links.save')}
        </Button>
      </div>
      <Table label={t('links.title')} columns={columns}>
        {people.map(({ line, name, email, group, url }) => (
          <tr key={line}>
            <th scope="row">{name}</th>
            <td>{email}</td>
            <td>{group ?? '—'}</td>
            <td>
              <CopyField label={t('links.of', { name })} value={url} />
            </td>
          </tr>
        ))}
      </Table>
    </>
  );
}
