import { useFormatter, useTranslations } from 'next-intl';
import Link from 'next/link';
import type { BoardRowFragment } from '../generated/graphql.ts';
import { Card } from '../ui/card.tsx';
import { pathOf, withQuery, type Filter } from './addresses.ts';
import styles from './dashboard.module.css';
import type { Column } from './grid-row.tsx';

/** A line for each step with circuits, and on it a dot for each circuit, as far right as it is dearer than the best. */
export function Costs({
  rows,
  steps,
  filter,
}: {
  rows: BoardRowFragment[];
  steps: Column[];
  filter: Filter;
}) {
  const t = useTranslations('dashboard');
  const format = useFormatter();
  const works = [...new Map(rows.map((row) => [row.workId, row])).values()];
  const circuits = works.flatMap((row) =>
    row.costs.flatMap(({ step, cost, best }) =>
      best ? { row, step, cost, best, excess: cost / best - 1 } : [],
    ),
  );
  const excesses = circuits.map(({ excess }) => excess);
  const [least, most] = [Math.min(0, ...excesses), Math.max(0.1, ...excesses)];
  const percent = (excess: number) => format.number(excess, { style: 'percent', signDisplay: 'exceptZero' });
  const lines = steps
    .map((step) => ({
      ...step,
      dots: circuits.filter((circuit) => circuit.step === step.id).sort((a, b) => a.excess - b.excess),
    }))
    .filter(({ dots }) => dots.length);
  if (!lines.length) return null;
  return (
    <Card>
      <h2>{t('costs')}</h2>
      <div className={styles.list} tabIndex={0} role="group" aria-label={t('costs')}>
        <div className={styles.costs}>
          <span />
          <span className={styles.axis}>
            <span>{percent(least)}</span>
            <span>{percent(most)}</span>
          </span>
          <span className={styles.axis}>{t('median')}</span>
          {lines.map(({ id, title, dots }) => (
            <div key={id}>
              <span title={title}>{title}</span>
              <span className={styles.strip}>
                {dots.map(({ row, cost, best, excess }) => {
                  const label = `${row.member.person.name}: ${t('costOf', { cost, best })}`;
                  return (
                    <Link
                      key={row.member.id}
                      href={withQuery(pathOf(row)!, { ...filter, step: id })}
                      prefetch={false}
                      // The grid's cells say the same, and open the same pages.
                      tabIndex={-1}
                      title={label}
                      aria-label={label}
                      style={{ left: `${(100 * (excess - least)) / (most - least)}%` }}
                    />
                  );
                })}
              </span>
              <b>{percent((dots[(dots.length - 1) >> 1]!.excess + dots[dots.length >> 1]!.excess) / 2)}</b>
            </div>
          ))}
        </div>
      </div>
    </Card>
  );
}
