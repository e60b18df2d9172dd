import { SquareFunction } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { EmptyState } from '../../ui/empty-state.tsx';
import styles from './function.module.css';
import { HighlightedLine } from './text/highlighted-line.tsx';

const STARTERS = ['condition', 'formula', 'rows'] as const;

/** What an empty function shows in place of results. Without `onPick` there is nothing to do but wait. */
export function Starters({ onPick }: { onPick?(source: string): void }) {
  const t = useTranslations('function.start');
  return (
    <div className={styles.start}>
      <EmptyState icon={SquareFunction} title={t(onPick ? 'title' : 'viewerTitle')}>
        {onPick && t('text')}
      </EmptyState>
      {onPick &&
        STARTERS.map((starter) => (
          <button key={starter} type="button" onClick={() => onPick(`${t(`${starter}.code`)}\n`)}>
            <strong>{t(`${starter}.name`)}</strong>
            {t(`${starter}.code`)
              .split('\n')
              .map((line) => (
                <HighlightedLine key={line} line={line} />
              ))}
          </button>
        ))}
    </div>
  );
}
