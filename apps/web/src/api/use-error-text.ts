import { ServerError, ServerParseError } from '@apollo/client';
import { useTranslations } from 'next-intl';
import { useCallback } from 'react';

/** The server words its own refusals in the reader's language. A failed `fetch` is a TypeError. */
export function useErrorText() {
  const t = useTranslations('common');
  return useCallback(
    (error: unknown): string => {
      if (error instanceof TypeError || ServerError.is(error) || ServerParseError.is(error))
        return t('unreachable');
      return error instanceof Error ? error.message : t('crashed');
    },
    [t],
  );
}
