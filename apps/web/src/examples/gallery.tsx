import { plainText } from '@sintez/core/derivation';
import { EXAMPLES } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '../shell/page.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import { CircuitGallery } from './circuit-gallery.tsx';
import { ControlGallery } from './control-gallery.tsx';
import { CopyExampleButton } from './copy-example-button.tsx';
import styles from './gallery.module.css';
import { MicroprogramGallery } from './microprogram-gallery.tsx';
import { SourceSample } from './source-sample.tsx';

export function Gallery() {
  const t = useTranslations('examples');
  const locale = useLocale();
  return (
    <>
      <Section title={t('title')} lead={t('lead')}>
        <div className={layout.cards}>
          {EXAMPLES.map((example) => (
            <Card key={example.id}>
              <div className={styles.sample}>
                <SourceSample source={example.source} lines={3} />
              </div>
              <h3 className={styles.title}>
                <CardLink href={`/examples/${example.id}`}>{plainText(example.title, locale)}</CardLink>
              </h3>
              <p className={styles.summary}>{plainText(example.summary, locale)}</p>
              <div className={layout.row}>
                <p className={styles.credit}>{example.credit && plainText(example.credit, locale)}</p>
                <CopyExampleButton example={example} size="sm" />
              </div>
            </Card>
          ))}
        </div>
      </Section>
      <CircuitGallery />
      <ControlGallery />
      <MicroprogramGallery />
    </>
  );
}
