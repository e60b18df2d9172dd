'use client';

import { ZapOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';

export default function Crashed() {
  const t = useTranslations('common');
  return (
    <EmptyState
      icon={ZapOff}
      title={t('crashed')}
      action={<Button onClick={() => location.reload()}>{t('retry')}</Button>}
    >
      {t('crashedText')}
    </EmptyState>
  );
}
