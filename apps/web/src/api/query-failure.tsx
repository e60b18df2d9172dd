'use client';

import { CombinedGraphQLErrors } from '@apollo/client';
import { SearchX, Unplug } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button, ButtonLink } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { useErrorText } from './use-error-text.ts';

export const isRefusal = (error: unknown) =>
  CombinedGraphQLErrors.is(error) &&
  error.errors.some(({ extensions }) => extensions?.code === 'NOT_FOUND' || extensions?.code === 'FORBIDDEN');

/** With no `error`, the query found nothing. */
export function QueryFailure({ error, retry }: { error?: unknown; retry?(): unknown }) {
  const t = useTranslations('common');
  const errorText = useErrorText();
  if (!error || isRefusal(error)) {
    return (
      <EmptyState icon={SearchX} title={t('notFound')} action={<ButtonLink href="/">{t('home')}</ButtonLink>}>
        {t('notFoundText')}
      </EmptyState>
    );
  }
  // A second failure comes back as `error`.
  const again = () => Promise.resolve(retry?.()).catch(() => {});
  return (
    <EmptyState
      icon={Unplug}
      title={t('failed')}
      action={retry && <Button onClick={again}>{t('retry')}</Button>}
    >
      {errorText(error)}
    </EmptyState>
  );
}
