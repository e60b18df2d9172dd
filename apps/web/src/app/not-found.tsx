import { useTranslations } from 'next-intl';
import { QueryFailure } from '../api/query-failure.tsx';
import { PageTitle } from '../shell/page-title.tsx';

export default function NotFound() {
  return (
    <>
      <PageTitle>{useTranslations('common')('notFound')}</PageTitle>
      <QueryFailure />
    </>
  );
}
