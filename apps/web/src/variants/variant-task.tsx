import type { Message } from '@sintez/core/derivation';
import type { Variant } from '@sintez/coursework/variants';
import { Lightbulb } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Localized } from '../derivation/localized.tsx';
import { Badge } from '../ui/badge.tsx';
import { Notice } from '../ui/notice.tsx';
import styles from './variants.module.css';

const paragraphsOf = (sentences: Message[]) =>
  sentences.map((sentence, at) => (
    <p key={at}>
      <Localized content={sentence} />
    </p>
  ));

/** The task as printed, and beside it what it is taken to mean. */
export function VariantTask({
  variant: { title, statement, reading, inferred, notes },
}: {
  variant: Variant;
}) {
  const t = useTranslations('variants');
  return (
    <div className={styles.task}>
      <div className={styles.heading}>
        <h3>
          <Localized content={title} />
        </h3>
        {inferred && (
          <Badge tone="warning" icon={Lightbulb}>
            {t('inferred')}
          </Badge>
        )}
      </div>
      <div className={styles.columns}>
        <section>
          <h4>{t('task')}</h4>
          {paragraphsOf(statement)}
          {notes.length > 0 && (
            <div className={styles.notes}>
              <Notice tone="warning">{paragraphsOf(notes)}</Notice>
            </div>
          )}
        </section>
        <section>
          <h4>{t('reading')}</h4>
          {paragraphsOf(reading)}
          {inferred && <p className={styles.aside}>{t('inferredText')}</p>}
        </section>
      </div>
    </div>
  );
}
