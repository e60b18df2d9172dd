import { plainText, type Locale } from '@sintez/core/derivation';
import { CONTROL_EXAMPLES, type ControlExample } from '@sintez/coursework';
import { drawFlowchart, drawGraph } from '@sintez/render';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '../shell/page.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import { CopyControlButton } from './copy-control-button.tsx';
import styles from './gallery.module.css';

const thumbnails = new Map<string, string>();

/** An example never changes, so it is laid out once for each language. */
function thumbnailOf({ id, subject }: ControlExample, locale: Locale): string {
  const key = `${id} ${locale}`;
  if (!thumbnails.has(key))
    thumbnails.set(key, ('chart' in subject ? drawFlowchart(subject, { locale }) : drawGraph(subject)).svg);
  return thumbnails.get(key)!;
}

function ExampleCard({ example }: { example: ControlExample }) {
  const { id, title, summary, credit, subject } = example;
  const locale = useLocale();
  const name = plainText(title, locale);
  return (
    <Card>
      <div
        aria-hidden
        className={'chart' in subject ? styles.top : styles.thumbnail}
        dangerouslySetInnerHTML={{ __html: thumbnailOf(example, locale) }}
      />
      <h3 className={styles.title}>
        <CardLink href={`/examples/${id}`}>{name}</CardLink>
      </h3>
      <p className={styles.summary}>{plainText(summary, locale)}</p>
      <div className={layout.row}>
        <p className={styles.credit}>{credit && plainText(credit, locale)}</p>
        <CopyControlButton id={id} name={name} subject={subject} size="sm" />
      </div>
    </Card>
  );
}

export function ControlGallery() {
  const t = useTranslations('examples');
  return (
    <Section title={t('controls')} lead={t('controlsLead')}>
      <div className={layout.cards}>
        {CONTROL_EXAMPLES.map((example) => (
          <ExampleCard key={example.id} example={example} />
        ))}
      </div>
    </Section>
  );
}
