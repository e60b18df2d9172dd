import { useFormatter, useTranslations } from 'next-intl';
import { memo } from 'react';
import type { BoardRowFragment, Stage, StepStatus } from '../generated/graphql.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import styles from './grid.module.css';

export interface Column {
  id: string;
  title: string;
}

/** Characters and not icons: a class of 300 has thousands of cells. */
export const SIGNS: Record<StepStatus, string> = {
  CORRECT: '✓',
  FOLLOWS: '→',
  PARTIAL: '½',
  WRONG: '✗',
  UNREADABLE: '?',
  UNFINISHED: '…',
  ANSWERED: '•',
  EMPTY: '·',
};

const TONES: Record<Stage, Tone> = {
  NOT_STARTED: 'neutral',
  WORKING: 'accent',
  SUBMITTED: 'warning',
  RETURNED: 'accent',
  GRADED: 'success',
};

interface Props {
  row: BoardRowFragment;
  steps: Column[];
  names: Record<StepStatus, string>;
  href?: string;
  /** The column that Tab comes to, if it is in this row. */
  cursor?: number;
}

function Row({ row, steps, names, href, cursor }: Props) {
  const t = useTranslations('dashboard');
  const format = useFormatter();
  const { person, group } = row.member;
  const tab = (column: number) => (column === cursor ? 0 : -1);
  function describe(at: number, status: StepStatus | null) {
    const { id, title } = steps[at]!;
    const circuit = row.costs.find(({ step }) => step === id);
    const cost = circuit?.best == null ? '' : `, ${t('costOf', { cost: circuit.cost, best: circuit.best })}`;
    return `${title}: ${status ? names[status] : t('notSet')}${cost}`;
  }
  return (
    <tr data-opens={href ? '' : undefined}>
      <th scope="row" tabIndex={tab(0)}>
        {href ? (
          <a href={href} tabIndex={-1}>
            {person.name}
          </a>
        ) : (
          person.name
        )}{' '}
        <small>{group?.name}</small>
      </th>
      {row.statuses.map((status, at) => {
        const label = describe(at, status);
        return (
          <td key={at} tabIndex={tab(at + 1)} data-status={status ?? ''} title={label} aria-label={label}>
            {status && SIGNS[status]}
          </td>
        );
      })}
      <td tabIndex={tab(steps.length + 1)} className={styles.score}>
        {row.score == null ? '—' : format.number(row.score)}
      </td>
      <td tabIndex={tab(steps.length + 2)} className={styles.stage}>
        <Badge tone={TONES[row.stage]}>{t(`stage.${row.stage}`)}</Badge>{' '}
        {row.late && <Badge tone="danger">{t('late')}</Badge>}
      </td>
    </tr>
  );
}

const same = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/** Each refresh brings new objects, of which few differ. */
export const GridRow = memo(Row, (a, b) =>
  (['cursor', 'href', 'row', 'steps', 'names'] as const).every((name) => same(a[name], b[name])),
);
