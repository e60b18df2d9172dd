import { useRef } from 'react';
import { BlockView } from './blocks/block-view.tsx';
import styles from './derivation-view.module.css';
import { Localized } from './localized.tsx';
import type { NumberedSection } from './outline.ts';
import { useLazyValue } from './use-lazy-value.ts';

const HEADINGS = ['h2', 'h3', 'h4'] as const;

export function SectionView({ section }: { section: NumberedSection }) {
  const { id, number, title, depth, sections } = section;
  const element = useRef<HTMLElement>(null);
  const blocks = useLazyValue(section.blocks, element);
  const Heading = HEADINGS[depth] ?? 'h5';
  return (
    <section ref={element} id={id} className={styles.section}>
      <Heading className={styles.heading}>
        <a href={`#${id}`} className={styles.number}>
          {number}
        </a>{' '}
        <span>
          <Localized content={title} />
        </span>
      </Heading>
      {blocks.map((numbered, at) => (
        <BlockView key={at} {...numbered} />
      ))}
      {sections.map((inner) => (
        <SectionView key={inner.id} section={inner} />
      ))}
    </section>
  );
}
