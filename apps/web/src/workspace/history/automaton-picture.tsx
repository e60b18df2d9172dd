import type { AutomatonSnapshot } from '@sintez/documents';
import { drawSketch } from '@sintez/render';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Drawing } from '../../derivation/drawing.tsx';
import type { Changes } from './changes-view.tsx';
import styles from './changes.module.css';
import { lostOf, marksOf } from './marks.ts';

/** The later graph, with the states that it lost in their old places, and their arcs. */
export function AutomatonPicture({ changes }: { changes: Changes }) {
  const t = useTranslations('control');
  const figure = useMemo(() => {
    const [before, after] = [changes.before as AutomatonSnapshot, changes.after as AutomatonSnapshot];
    const lost = lostOf(before.states, after.states);
    const ids = new Set<string | null>(lost.map(({ id }) => id));
    const states = [...lost, ...after.states];
    const arcs = [
      ...after.arcs,
      ...lostOf(before.arcs, after.arcs).filter(({ from, to }) => ids.has(from) || ids.has(to)),
    ];
    const marks = new Map([...marksOf(changes, 'state'), ...marksOf(changes, 'arc')]);
    return states.length ? drawSketch({ ...after, states, arcs }, { marks }) : undefined;
  }, [changes]);
  return figure && <Drawing figure={figure} label={t('picture')} className={styles.picture} />;
}
