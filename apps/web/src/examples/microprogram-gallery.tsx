import { plainText } from '@sintez/core/derivation';
import { MICROPROGRAM_EXAMPLES, type MicroprogramExample } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '../shell/page.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import { CopyMicroprogramButton } from './copy-microprogram-button.tsx';
import styles from './gallery.module.css';
import { MicroprogramSample } from './microprogram-text.tsx';

function ExampleCard({ example }: { example: MicroprogramExample }) {
  const { id, title, summary, credit } = example;
  const locale = useLocale();
  const [name, source] = [plainText(title, locale), example.sourceIn(locale)];
  return (
    <Card>
      <div className={styles.sample}>
        <MicroprogramSample source={source} />
      </div>
      <h3 className={styles.title}>
        <CardLink href={`/examples/${id}`}>{name}</CardLink>
      </h3>
      <p className={styles.summary}>{plainText(summary, locale)}</p>
      <div className={layout.row}>
        <p className={styles.credit}>{credit && plainText(credit, locale)}</p>
        <CopyMicroprogramButton id={id} name={name} source={source} size="sm" />
      </div>
    </Card>
  );
}

export function MicroprogramGallery() {
  const t = useTranslations('examples');
  return (
    <Section title={t('microprograms')} lead={t('microprogramsLead')}>
      <div className={layout.cards}>
        {MICROPROGRAM_EXAMPLES.map((example) => (
          <ExampleCard key={example.id} example={example} />
        ))}
      </div>
    </Section>
  );
}
