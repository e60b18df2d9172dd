import type { DocumentKind } from '@sintez/documents';
import { Minus, Move, Pencil, Plus, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, lazy, Suspense, type ComponentType } from 'react';
import type { VersionChangesQuery } from '../../generated/graphql.ts';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import styles from './changes.module.css';

export type Changes = NonNullable<NonNullable<VersionChangesQuery['document']>['version']>['changes'];

/** Of each kind that is not plain text. */
const PICTURES: Partial<Record<DocumentKind, ComponentType<{ changes: Changes }>>> = {
  CIRCUIT: lazy(async () => ({ default: (await import('./circuit-picture.tsx')).CircuitPicture })),
  AUTOMATON: lazy(async () => ({ default: (await import('./automaton-picture.tsx')).AutomatonPicture })),
  GSA: lazy(async () => ({ default: (await import('./gsa-picture.tsx')).GsaPicture })),
  WORKSHEET: lazy(async () => ({
    default: (await import('../../worksheet/changed-steps.tsx')).ChangedSteps,
  })),
};

const ICONS: Record<string, LucideIcon> = { ADDED: Plus, REMOVED: Minus, CHANGED: Pencil, MOVED: Move };
const MAX_ROWS = 2000;

function Lines({ lines }: Pick<Changes, 'lines'>) {
  const t = useTranslations('history.line');
  const skips = (at: number) => {
    const [last, { after }] = [lines[at - 1], lines[at]!];
    return last?.type === 'SAME' && after != null && after > last.after! + 1;
  };
  return (
    <table className={styles.lines}>
      <tbody>
        {lines.map(({ type, before, after, text }, at) => (
          <Fragment key={at}>
            {skips(at) && (
              <tr>
                <td colSpan={4} className={styles.gap}>
                  ⋯
                </td>
              </tr>
            )}
            <tr data-change={type}>
              <td>{before}</td>
              <td>{after}</td>
              <td>
                {type === 'ADDED' && <Plus size={13} role="img" aria-label={t('added')} />}
                {type === 'REMOVED' && <Minus size={13} role="img" aria-label={t('removed')} />}
              </td>
              <td>{text}</td>
            </tr>
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

export function ChangesView({ kind, changes }: { kind: DocumentKind; changes: Changes }) {
  const t = useTranslations('history');
  const { lines, items } = changes;
  const Picture = PICTURES[kind];
  const hidden = lines.length + items.length - MAX_ROWS;
  return (
    <>
      {!items.length && lines.every(({ type }) => type === 'SAME') && (
        <Notice tone="neutral">{t('same')}</Notice>
      )}
      {Picture && (
        <Suspense fallback={<Skeleton />}>
          <Picture changes={changes} />
        </Suspense>
      )}
      {lines.length > 0 && kind !== 'WORKSHEET' && <Lines lines={lines.slice(0, MAX_ROWS)} />}
      {items.length > 0 && (
        <ul className={styles.items}>
          {items.slice(0, MAX_ROWS).map(({ type, text }, at) => {
            const Icon = ICONS[type]!;
            return (
              <li key={at} data-change={type}>
                <Icon size={14} />
                {text}
              </li>
            );
          })}
        </ul>
      )}
      {hidden > 0 && <Notice tone="neutral">{t('hidden', { count: hidden })}</Notice>}
    </>
  );
}
