'use client';

import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import Link from 'next/link';
import { Page, Section } from '../shell/page.tsx';
import { Skeleton } from '../ui/skeleton.tsx';

const Explorer = dynamic(() => import('./explorer.tsx').then((module) => module.Explorer), {
  ssr: false,
  loading: () => <Skeleton lines={6} />,
});

export function ExplorerPage() {
  const t = useTranslations('explorer');
  const lead = t.rich('lead', {
    code: (text) => <code>{text}</code>,
    link: (text) => <Link href="/settings">{text}</Link>,
  });
  return (
    <Page>
      <Section main title={t('title')} lead={lead}>
        <Explorer />
      </Section>
    </Page>
  );
}
