import { plainText } from '@sintez/core/derivation';
import { deriveControl, type ControlExample } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { DerivationView } from '../derivation/derivation-view.tsx';
import { Page, Section } from '../shell/page.tsx';
import { Card } from '../ui/card.tsx';
import { CopyControlButton } from './copy-control-button.tsx';

export function ControlExamplePage({ example }: { example: ControlExample }) {
  const { id, title, summary, credit, subject, options } = example;
  const t = useTranslations('examples');
  const locale = useLocale();
  const name = plainText(title, locale);
  return (
    <Page>
      <Section
        main
        title={name}
        back={{ href: '/', label: t('title') }}
        lead={
          <>
            {plainText(summary, locale)}
            <br />
            {credit && <cite>{plainText(credit, locale)}</cite>}
          </>
        }
        actions={<CopyControlButton id={id} name={name} subject={subject} variant="primary" />}
      >
        <Card>
          <DerivationView derivation={deriveControl(subject, options)} />
        </Card>
      </Section>
    </Page>
  );
}
