import { exitsOf } from '@sintez/core/gsa';
import type { GsaSnapshot } from '@sintez/documents';
import { drawChart, type RoutedArc } from '@sintez/render';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useMemo, useRef } from 'react';
import { Drawing } from '../../derivation/drawing.tsx';
import type { Changes } from './changes-view.tsx';
import styles from './changes.module.css';
import { lostOf, marksOf } from './marks.ts';

/** The later chart, with the vertices that it lost in their old places. New and redrawn arcs are thick. */
export function GsaPicture({ changes }: { changes: Changes }) {
  const t = useTranslations('control');
  const locale = useLocale();
  const figure = useMemo(() => {
    const [before, after] = [changes.before as GsaSnapshot, changes.after as GsaSnapshot];
    const vertices = [...lostOf(before.vertices, after.vertices), ...after.vertices];
    const earlier = new Map(before.vertices.map((vertex) => [vertex.id, new Map(exitsOf(vertex))]));
    const isSingled = ({ from, exit, to }: RoutedArc) => earlier.get(from)?.get(exit) !== to;
    const options = { locale, changes: marksOf(changes, 'vertex'), isSingled };
    return vertices.length ? drawChart({ ...after, vertices }, options) : undefined;
  }, [changes, locale]);

  // A chart is taller than its place, so it opens at the highest framed vertex.
  const drawing = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const frames = [...(drawing.current?.querySelectorAll('[class^=hue]') ?? [])];
    if (!frames.length) return;
    const topOf = (element: Element) => element.getBoundingClientRect().top;
    const viewport = drawing.current!.parentElement!;
    viewport.scrollTop += Math.min(...frames.map(topOf)) - topOf(viewport) - viewport.clientHeight / 3;
  }, [figure]);

  return figure && <Drawing ref={drawing} figure={figure} label={t('picture')} className={styles.picture} />;
}
