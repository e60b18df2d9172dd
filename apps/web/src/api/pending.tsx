import { Page } from '../shell/page.tsx';
import { Skeleton } from '../ui/skeleton.tsx';
import { QueryFailure } from './query-failure.tsx';

interface PendingProps {
  query: { data?: unknown; error?: unknown; refetch(): unknown };
  /** Whether it stands for a whole page. */
  page?: boolean;
}

/** What stands in for data that is on its way, has failed or does not exist. */
export function Pending({ query, page }: PendingProps) {
  if (query.error || query.data) return <QueryFailure error={query.error} retry={() => query.refetch()} />;
  return page ? (
    <Page>
      <Skeleton lines={5} />
    </Page>
  ) : (
    <Skeleton />
  );
}
