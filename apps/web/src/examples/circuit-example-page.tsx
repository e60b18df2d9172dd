import { plainText } from '@sintez/core/derivation';
import type { CircuitExample } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { DerivationView } from '../derivation/derivation-view.tsx';
import { Page, Section } from '../shell/page.tsx';
import { Card } from '../ui/card.tsx';
import { CircuitPicture } from './circuit-pictures.tsx';
import { CopyCircuitButton } from './copy-circuit-button.tsx';

export function CircuitExamplePage({
  example: { id, title, summary, diagram, derive },
}: {
  example: CircuitExample;
}) {
  const t = useTranslations('examples');
  const locale = useLocale();
  const name = plainText(title, locale);
  return (
    <Page>
      <Section
        main
        title={name}
        back={{ href: '/', label: t('title') }}
        lead={plainText(summary, locale)}
        actions={<CopyCircuitButton id={id} name={name} diagram={diagram} variant="primary" />}
      >
        <Card>
          <CircuitPicture diagram={diagram} />
          <DerivationView derivation={derive()} />
        </Card>
      </Section>
    </Page>
  );
}
