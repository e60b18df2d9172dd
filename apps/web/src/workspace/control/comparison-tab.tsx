import { encodingNames } from '@sintez/core/encoding';
import type { ComparedControl, ControlComparison } from '@sintez/coursework';
import { Award } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { MouseEvent, ReactNode } from 'react';
import { Localized } from '../../derivation/localized.tsx';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import { onPlainClick } from '../../ui/plain-click.ts';
import { addressWith, type QueryChange } from '../../ui/use-query-string.ts';
import styles from './control.module.css';
import { SearchLine } from './search-line.tsx';
import type { Search } from './use-search.ts';

interface Props {
  search: Search<ControlComparison>;
  go(change: QueryChange): void;
}

const circuitOf = ({ flipFlop, encoding, options }: ComparedControl): QueryChange => ({
  view: 'circuit',
  model: options.model ?? '',
  minimize: options.minimize ? 'yes' : 'no',
  flipFlop,
  encoding,
});

function Link({ row, go, children }: Pick<Props, 'go'> & { row: ComparedControl; children: ReactNode }) {
  function follow(event: MouseEvent): void {
    event.stopPropagation();
    onPlainClick(event, () => go(circuitOf(row)));
  }
  return (
    <a href={addressWith(circuitOf(row))} onClick={follow}>
      {children}
    </a>
  );
}

function ComparisonTable({
  comparison: { rows, cheapest },
  go,
}: Pick<Props, 'go'> & { comparison: ControlComparison }) {
  const t = useTranslations('control');
  const least = rows[cheapest]!.best.cost.total;
  const groups = [...new Set(rows.map(({ model }) => model))].map((model) => ({
    model,
    own: rows.filter((row) => row.model === model),
  }));
  return (
    <div className={styles.frame}>
      <table className={styles.table} aria-label={t('views.comparison')}>
        <thead>
          <tr>
            <th scope="col">{t('flipFlop')}</th>
            <th scope="col">{t('encoding')}</th>
            {(['textbook', 'best'] as const).map((side) => (
              <th key={side} scope="col" className={styles.figure}>
                {t(side)}
              </th>
            ))}
          </tr>
        </thead>
        {groups.map(({ model, own }) => (
          <tbody key={model}>
            <tr className={styles.group}>
              <th scope="rowgroup" colSpan={4}>
                {t('group', { model: t(`models.${model}`), states: own[0]!.states })}
              </th>
            </tr>
            {own.map((row, at) => (
              <tr
                key={at}
                className={styles.choice}
                data-opens={own[at - 1]?.flipFlop !== row.flipFlop}
                data-cheapest={row.best.cost.total === least}
                onClick={() => go(circuitOf(row))}
              >
                <td>{row.flipFlop.toUpperCase()}</td>
                <th scope="row">
                  <Link {...{ row, go }}>
                    <Localized content={encodingNames[row.encoding]()} />
                  </Link>
                </th>
                <td className={styles.figure}>{row.textbook.cost.total}</td>
                <td className={styles.figure}>
                  {row.best.cost.total === least && (
                    <Award size={14} role="img" aria-label={t('cheapestMark')} />
                  )}
                  {row.best.cost.total}
                </td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

/** The costs for every model, flip-flop and encoding. A row leads to its circuits. */
export function ComparisonTab({ search, go }: Props) {
  const t = useTranslations('control');
  const comparison = search.result;
  const winner = comparison?.rows[comparison.cheapest];
  return (
    <div className={styles.summary}>
      {winner ? (
        <Notice tone="success">
          {t('cheapest', { cost: winner.best.cost.total })}{' '}
          <Link row={winner} go={go}>
            {t('choice', { model: t(`models.${winner.model}`), flipFlop: winner.flipFlop.toUpperCase() })}{' '}
            <Localized content={encodingNames[winner.encoding]()} />
          </Link>
        </Notice>
      ) : (
        <p className={layout.muted}>{t('comparisonHint')}</p>
      )}
      {comparison && <ComparisonTable {...{ comparison, go }} />}
      {comparison && <p className={layout.muted}>{t('comparisonRule')}</p>}
      <SearchLine
        search={search}
        action={t(comparison ? 'compareAgain' : 'compare')}
        activity={t('comparing')}
      />
    </div>
  );
}
