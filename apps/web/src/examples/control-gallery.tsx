import { plainText } from '@sintez/core/derivation';
import { CONTROL_EXAMPLES, type ControlExample } from '@sintez/coursework';
import { drawFlowchart, drawGraph } from '@sintez/render';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '../shell/page.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import { CopyControlButton } from './copy-control-button.tsx';
import styles from './gallery.module.css';

const thumbnails = new Map<string, string>();

/** An example never changes, so it is laid out once. */
function thumbnailOf({ id, title, subject }: ControlExample): string {
  if (!thumbnails.has(id)) {
    const figure =
      'chart' in subject
        ? drawFlowchart({ kind: 'flowchart', caption: title, ...subject })
        : drawGraph(subject);
    thumbnails.set(id, figure.svg);
  }
  return thumbnails.get(id)!;
}

function ExampleCard({ example }: { example: ControlExample }) {
  const { id, title, summary, credit, subject } = example;
  const locale = useLocale();
  const name = plainText(title, locale);
  return (
    <Card>
      <div
        aria-hidden
        className={styles.thumbnail}
        dangerouslySetInnerHTML={{ __html: thumbnailOf(example) }}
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
