import { plainText, type Derivation } from '@sintez/core/derivation';
import { readProgram } from '@sintez/core/microcode';
import { deriveMicroprogram, type MicroprogramExample } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { DerivationView } from '../derivation/derivation-view.tsx';
import { Page, Section } from '../shell/page.tsx';
import { Card } from '../ui/card.tsx';
import { CopyMicroprogramButton } from './copy-microprogram-button.tsx';
import { MicroprogramListing } from './microprogram-text.tsx';

const workings = new Map<string, Derivation>();

/** An example never changes, so its twelve devices are built once. */
function workingOf({ id, source, inputs }: MicroprogramExample): Derivation {
  if (!workings.has(id)) workings.set(id, deriveMicroprogram(readProgram(source), { run: { inputs } }));
  return workings.get(id)!;
}

export function MicroprogramExamplePage({ example }: { example: MicroprogramExample }) {
  const { id, title, summary, credit } = example;
  const t = useTranslations('examples');
  const locale = useLocale();
  const [name, source] = [plainText(title, locale), example.sourceIn(locale)];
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
        actions={<CopyMicroprogramButton id={id} name={name} source={source} variant="primary" />}
      >
        <Card>
          <MicroprogramListing source={source} />
          <DerivationView derivation={workingOf(example)} />
        </Card>
      </Section>
    </Page>
  );
}
