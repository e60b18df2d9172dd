import { useFormatter, useTranslations } from 'next-intl';
import type { BoardRowFragment } from '../generated/graphql.ts';
import { Card } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import styles from './dashboard.module.css';

export function Marks({
  marks,
  rows,
}: {
  marks: { score: number; count: number }[];
  rows: BoardRowFragment[];
}) {
  const t = useTranslations('dashboard');
  const format = useFormatter();
  const scores = rows.flatMap(({ score }) => score ?? []);
  const most = Math.max(...marks.map(({ count }) => count));
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  return (
    <Card>
      <div className={layout.row}>
        <h2 className={layout.grow}>{t('marks')}</h2>
        {scores.length > 0 && (
          <span className={layout.muted}>{t('mean', { mean: Math.round(mean * 100) / 100 })}</span>
        )}
      </div>
      {scores.length ? (
        <div className={styles.plot}>
          {marks.map(({ score, count }) => (
            <div key={score} role="img" aria-label={t('bar', { score, count })}>
              <b>{count || ''}</b>
              <i style={{ height: (84 * count) / most }} />
              <span>{format.number(score)}</span>
            </div>
          ))}
        </div>
      ) : (
        <p className={layout.muted}>{t('noMarks')}</p>
      )}
    </Card>
  );
}

interface MistakesProps {
  mistakes: { key: string; title: string; count: number }[];
  chosen?: string;
  onChoose(key: string): void;
}

export function Mistakes({ mistakes, chosen, onChoose }: MistakesProps) {
  const t = useTranslations('dashboard');
  return (
    <Card role="group" aria-label={t('mistakes')}>
      <h2>{t('mistakes')}</h2>
      {mistakes.length ? (
        <div className={styles.list}>
          {mistakes.map(({ key, title, count }) => (
            <button
              key={key}
              type="button"
              className={styles.mistake}
              style={{ backgroundSize: `${(100 * count) / mistakes[0]!.count}% 2px` }}
              aria-pressed={key === chosen}
              onClick={() => onChoose(key === chosen ? '' : key)}
            >
              <span>{title}</span> <b>{count}</b>
            </button>
          ))}
        </div>
      ) : (
        <p className={layout.muted}>{t('noMistakes')}</p>
      )}
    </Card>
  );
}
