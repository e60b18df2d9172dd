import { plainText } from '@sintez/core/derivation';
import { CIRCUIT_EXAMPLES } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '../shell/page.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import { CircuitThumbnail } from './circuit-pictures.tsx';
import { CopyCircuitButton } from './copy-circuit-button.tsx';
import styles from './gallery.module.css';

export function CircuitGallery() {
  const t = useTranslations('examples');
  const locale = useLocale();
  return (
    <Section title={t('circuits')} lead={t('circuitsLead')}>
      <div className={layout.cards}>
        {CIRCUIT_EXAMPLES.map(({ id, title, summary, diagram }) => (
          <Card key={id}>
            <CircuitThumbnail diagram={diagram} />
            <h3 className={styles.title}>
              <CardLink href={`/examples/${id}`}>{plainText(title, locale)}</CardLink>
            </h3>
            <p className={styles.summary}>{plainText(summary, locale)}</p>
            <div className={layout.row}>
              <span className={layout.grow} />
              <CopyCircuitButton id={id} name={plainText(title, locale)} diagram={diagram} size="sm" />
            </div>
          </Card>
        ))}
      </div>
    </Section>
  );
}
