import { useTranslations } from 'next-intl';
import { useDeferredValue, useMemo } from 'react';
import { DerivationView } from '../../derivation/derivation-view.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import type { Analysis } from './analysis/use-analysis.ts';

/** The latest derivation, or why there is none. */
export function FunctionResults({ analysis: { status, working } }: { analysis: Analysis }) {
  const t = useTranslations('function');
  // Typing goes first: a derivation is many pages to draw.
  const derivation = useDeferredValue(working?.derivation);
  const view = useMemo(() => derivation && <DerivationView derivation={derivation} />, [derivation]);
  if (status === 'failed') return <Notice tone="danger">{t('failed')}</Notice>;
  if (view) return view;
  return status === 'stale' ? <Notice>{t('unreadable')}</Notice> : <Skeleton lines={8} />;
}
