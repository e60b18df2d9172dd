import { plainText, type Message } from '@sintez/core/derivation';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '../shell/page.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import styles from './gallery.module.css';

interface Shown {
  id: string;
  title: Message;
  summary: Message;
  credit?: Message;
}

interface Props<Example> {
  title: string;
  lead: string;
  examples: readonly Example[];
  picture(example: Example): ReactNode;
  /** The button that opens a live copy. */
  action(example: Example, name: string): ReactNode;
}

/** One section of the gallery, with a card for each example. */
export function ExampleCards<Example extends Shown>({
  title,
  lead,
  examples,
  picture,
  action,
}: Props<Example>) {
  const locale = useLocale();
  return (
    <Section title={title} lead={lead}>
      <div className={layout.cards}>
        {examples.map((example) => (
          <Card key={example.id}>
            {picture(example)}
            <h3 className={styles.title}>
              <CardLink href={`/examples/${example.id}`}>{plainText(example.title, locale)}</CardLink>
            </h3>
            <p className={styles.summary}>{plainText(example.summary, locale)}</p>
            <div className={layout.row}>
              <p className={styles.credit}>{example.credit && plainText(example.credit, locale)}</p>
              {action(example, plainText(example.title, locale))}
            </div>
          </Card>
        ))}
      </div>
    </Section>
  );
}
