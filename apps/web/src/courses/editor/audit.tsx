import { skipToken, useQuery } from '@apollo/client/react';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useErrorText } from '../../api/use-error-text.ts';
import type { AuditVariantsQuery, AuditVariantsQueryVariables } from '../../generated/graphql.ts';
import { IconButton } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import styles from './editor.module.css';
import { AUDIT } from './operations.ts';

type Found = AuditVariantsQuery['auditVariants'];

function Spread({ measure, least, median, most, histogram }: NonNullable<Found['difficulty']>) {
  const t = useTranslations('assignment.audit');
  const highest = Math.max(...histogram.map(({ count }) => count));
  return (
    <figure className={layout.tight}>
      <figcaption className={layout.muted}>{t('spread', { measure, least, median, most })}</figcaption>
      <ol className={styles.histogram}>
        {histogram.map(({ from, to, count }) => (
          <li key={from}>
            <b>{count}</b>
            <span className={styles.bar} style={{ height: (56 * count) / highest }} />
            {from === to ? from : `${from}–${to}`}
          </li>
        ))}
      </ol>
    </figure>
  );
}

function Sample({ entries }: Pick<Found, 'entries'>) {
  const t = useTranslations('assignment.audit');
  const [at, setAt] = useState(0);
  const entry = entries[at];
  if (!entry) return null;
  const turn = (by: number) => setAt((at + by + entries.length) % entries.length);
  return (
    <div className={styles.sample}>
      <div className={layout.row}>
        <h3 className={layout.grow}>{entry.title}</h3>
        <span className={layout.muted}>
          {t('sample', { number: at + 1, total: entries.length, difficulty: entry.difficulty })}
        </span>
        <IconButton icon={ChevronLeft} size="sm" label={t('previous')} onClick={() => turn(-1)} />
        <IconButton icon={ChevronRight} size="sm" label={t('next')} onClick={() => turn(1)} />
      </div>
      {entry.statement.map((text, index) => (
        <p key={index}>{text}</p>
      ))}
      <pre className={styles.code}>{entry.subject}</pre>
    </div>
  );
}

function Findings({
  diagnostics,
  entries,
  distinct,
  usable,
  duplicates,
  difficulty,
  isSample,
}: Found & { isSample: boolean }) {
  const t = useTranslations('assignment.audit');
  if (diagnostics.length) {
    return (
      <Notice tone="danger">
        {diagnostics.map(({ message, place }, at) => (
          <p key={at}>
            {place && t('place', { line: place.line, column: place.column })} {message}
          </p>
        ))}
      </Notice>
    );
  }
  const trivial = entries.filter((entry) => entry.trivial);
  const figures = [
    ['entries', entries.length],
    ['distinct', distinct],
    ['trivial', trivial.length],
    // A generator goes on past the variants that were audited.
    ...(isSample ? [] : [['usable', usable] as const]),
  ] as const;
  return (
    <>
      <dl className={styles.figures}>
        {figures.map(([name, count]) => (
          <div key={name}>
            <dt className={layout.muted}>{t(name)}</dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
      {duplicates.length > 0 && (
        <details className={styles.details}>
          <summary>{t('duplicates', { count: duplicates.length })}</summary>
          <ul>
            {duplicates.map(({ numbers, identical }) => (
              <li key={numbers[0]}>
                {t(identical ? 'identical' : 'renamed', { numbers: numbers.join(', ') })}
              </li>
            ))}
          </ul>
        </details>
      )}
      {trivial.length > 0 && (
        <details className={styles.details}>
          <summary>{t('trivialOnes', { count: trivial.length })}</summary>
          <ul>
            {trivial.map((entry) => (
              <li key={entry.number}>
                {entry.title}: {entry.trivial}
              </li>
            ))}
          </ul>
        </details>
      )}
      {difficulty && <Spread {...difficulty} />}
      <Sample entries={entries} />
    </>
  );
}

/** What the source would give the class. It is asked for once the typing pauses. */
export function Audit(variables: AuditVariantsQueryVariables) {
  const errorText = useErrorText();
  const wanted = JSON.stringify(variables);
  const asked = useSettled(wanted);
  const isSettled = Boolean(variables.source) && asked === wanted;
  const { data, error, loading } = useQuery(
    AUDIT,
    isSettled ? { variables, fetchPolicy: 'no-cache' } : skipToken,
  );
  if (!variables.source) return null;
  if (isSettled && error) return <Notice tone="danger">{errorText(error)}</Notice>;
  if (!isSettled || loading || !data) return <Skeleton lines={5} />;
  return <Findings {...data.auditVariants} isSample={variables.source.seed != null} />;
}
