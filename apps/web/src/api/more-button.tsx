import { useTranslations } from 'next-intl';
import { Button } from '../ui/button.tsx';
import { useAttempt } from './use-attempt.ts';

interface MoreButtonProps {
  page: { hasNextPage: boolean; endCursor?: string | null };
  query: { loading: boolean; fetchMore(options: { variables: { after?: string | null } }): Promise<unknown> };
}

export function MoreButton({ page, query }: MoreButtonProps) {
  const t = useTranslations('common');
  const attempt = useAttempt();
  if (!page.hasNextPage) return null;
  return (
    <Button
      busy={query.loading}
      onClick={() => attempt(query.fetchMore({ variables: { after: page.endCursor } }))}
    >
      {t('more')}
    </Button>
  );
}
