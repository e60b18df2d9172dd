import type { Optimised } from '@sintez/core/structure';
import type { ComparedControl } from '@sintez/coursework';
import { ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Badge } from '../../ui/badge.tsx';
import type { TabProps } from './automaton-tab.tsx';
import { CircuitOptions } from './circuit-options.tsx';
import styles from './control.module.css';
import { CostTable } from './cost-table.tsx';
import { SearchLine } from './search-line.tsx';
import type { Task } from './tasks.ts';
import { useAnswer } from './use-answer.ts';
import type { Search } from './use-search.ts';
import { Working } from './working.tsx';

interface Props extends TabProps {
  search: Search<Optimised>;
  /** Of a comparison that fits the present options. */
  rows?: ComparedControl[];
}

/** Structural synthesis: the options, the two circuits' costs, and the working. */
export function CircuitTab({ document, subject, address, search, rows }: Props) {
  const t = useTranslations('control');
  const synthesis = useTranslations('synthesis');
  const { options, objection } = address;
  const optimised = search.result;
  const answer = useAnswer(
    useMemo(
      (): Task => ({ kind: 'circuit', subject, options, optimised, rows }),
      [subject, options, optimised, rows],
    ),
  );
  const { design } = answer;
  const percent = design?.best ? 1 - design.best.cost.total / design.textbook.cost.total : 0;
  return (
    <>
      <CircuitOptions {...{ subject, address, design }} />
      {design && (
        <div className={styles.summary} aria-busy={answer.lags}>
          <CostTable design={design} name={document.title} />
          <SearchLine
            search={search}
            action={optimised ? undefined : t(design.best ? 'optimiseMore' : 'optimise')}
            activity={t('optimising')}
          >
            <Badge tone="success" icon={ShieldCheck}>
              {t('verified')}
            </Badge>
            {percent >= 0.01 && <Badge tone="accent">{synthesis('saving', { percent })}</Badge>}
          </SearchLine>
        </div>
      )}
      {!objection && <Working answer={answer} />}
    </>
  );
}
