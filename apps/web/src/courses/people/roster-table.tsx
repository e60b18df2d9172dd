import { useTranslations } from 'next-intl';
import type { RosterAction, RosterResultFragment } from '../../generated/graphql.ts';
import { Badge, type Tone } from '../../ui/badge.tsx';
import layout from '../../ui/layout.module.css';
import { Table } from '../../ui/table.tsx';

const TONES: Record<RosterAction, Tone> = {
  CREATE: 'success',
  ENROL: 'success',
  MOVE: 'accent',
  KEEP: 'neutral',
  SKIP: 'neutral',
  REJECT: 'danger',
};

/** What becomes of each row of a roster file. */
export function RosterTable({
  roster: { notes, newGroups, newTeams, rows },
}: {
  roster: RosterResultFragment;
}) {
  const t = useTranslations('roster');
  const counts = (Object.keys(TONES) as RosterAction[])
    .map((action) => ({ action, count: rows.filter((row) => row.action === action).length }))
    .filter(({ count }) => count);
  return (
    <>
      <div className={layout.tight}>
        <div className={layout.wrap}>
          {counts.map(({ action, count }) => (
            <Badge key={action} tone={TONES[action]}>
              {t(`actions.${action}`)}: {count}
            </Badge>
          ))}
        </div>
        <p className={layout.muted}>
          {notes.join(' ')} {newGroups.length > 0 && t('group.added', { names: newGroups.join(', ') })}{' '}
          {newTeams.length > 0 && t('team.added', { names: newTeams.join(', ') })}
        </p>
      </div>
      <Table
        label={t('import.rows')}
        columns={[
          t('import.line'),
          t('name'),
          t('email'),
          t('group.one'),
          t('team.one'),
          t('import.outcome'),
        ]}
      >
        {rows.map(({ line, name, email, group, team, action, reason }) => (
          <tr key={line}>
            <th scope="row">{line}</th>
            {[name, email, group, team].map((text, at) => (
              <td key={at}>{text || '—'}</td>
            ))}
            <td>
              <Badge tone={TONES[action]}>{t(`actions.${action}`)}</Badge>
              {action !== 'CREATE' && <p className={layout.muted}>{reason}</p>}
            </td>
          </tr>
        ))}
      </Table>
    </>
  );
}
