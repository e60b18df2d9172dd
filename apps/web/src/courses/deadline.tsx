import { useTranslations } from 'next-intl';
import { Moment } from '../ui/moment.tsx';

export function Deadline({ at }: { at?: string | null }) {
  const t = useTranslations('courses.assignment');
  return at ? (
    <>
      {t('due')} <Moment at={at} />
    </>
  ) : (
    t('noDue')
  );
}
