'use client';

import type { Derivation } from '@sintez/core/derivation';
import { useDeferredValue, useMemo } from 'react';
import { Contents } from './contents.tsx';
import styles from './derivation-view.module.css';
import { HighlightScope } from './highlight-scope.tsx';
import { outlineOf } from './outline.ts';
import { SectionView } from './section-view.tsx';
import { useLateAnchor } from './use-late-anchor.ts';

interface DerivationViewProps {
  derivation: Derivation;
  /** Whether to open with a table of contents. */
  contents?: boolean;
  /** Keeps the anchors apart when two derivations share a page. */
  idPrefix?: string;
}

/** The working of a method, set as a page of a textbook. */
export function DerivationView({ derivation, contents = true, idPrefix }: DerivationViewProps) {
  // Deferred, so that a keystroke interrupts the drawing of the result before it.
  const { sections } = useDeferredValue(derivation);
  const page = useMemo(() => {
    const outline = outlineOf(sections, idPrefix);
    return (
      <HighlightScope className={styles.page}>
        {contents && outline.length > 1 && <Contents sections={outline} />}
        {outline.map((section) => (
          <SectionView key={section.id} section={section} />
        ))}
      </HighlightScope>
    );
  }, [sections, contents, idPrefix]);

  useLateAnchor(styles.section);
  return page;
}
