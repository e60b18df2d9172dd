'use client';

import { plainText, type MapBlock, type Notation } from '@sintez/core/derivation';
import { drawMap } from '@sintez/render';
import { useLocale, useTranslations } from 'next-intl';
import { Drawing } from '../derivation/drawing.tsx';
import { HighlightScope } from '../derivation/highlight-scope.tsx';
import { MathText } from '../derivation/math-text.tsx';
import layout from '../ui/layout.module.css';
import styles from './landing.module.css';

export function Working({ map, formula }: { map: MapBlock; formula: Notation }) {
  const t = useTranslations('landing');
  return (
    <HighlightScope>
      <div className={styles.working}>
        <Drawing figure={drawMap(map)} label={plainText(map.caption, useLocale())} />
        <p>
          <MathText notation={formula} />
        </p>
        <p className={layout.muted}>{t('figure')}</p>
      </div>
    </HighlightScope>
  );
}
