import { plainText, type Message } from '@sintez/core/derivation';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Page, Section } from '../shell/page.tsx';
import { Card } from '../ui/card.tsx';

interface Props {
  example: { title: Message; summary: Message; credit?: Message };
  copyButton: ReactNode;
  children: ReactNode;
}

/** The page around an example's working. */
export function ExampleFrame({ example: { title, summary, credit }, copyButton, children }: Props) {
  const t = useTranslations('examples');
  const locale = useLocale();
  return (
    <Page>
      <Section
        main
        title={plainText(title, locale)}
        back={{ href: '/', label: t('title') }}
        lead={
          <>
            {plainText(summary, locale)}
            <br />
            {credit && <cite>{plainText(credit, locale)}</cite>}
          </>
        }
        actions={copyButton}
      >
        <Card>{children}</Card>
      </Section>
    </Page>
  );
}
