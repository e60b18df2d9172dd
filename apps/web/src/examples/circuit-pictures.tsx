'use client';

import type { Diagram, Library } from '@sintez/core/diagram';
import { drawDiagram } from '@sintez/render';
import { useMemo } from 'react';
import { useSymbolSet } from '../derivation/use-symbol-set.ts';
import { CircuitView } from '../workspace/circuit/circuit-view.tsx';
import styles from './gallery.module.css';

const library: Library = new Map();

export const CircuitPicture = ({ diagram }: { diagram: Diagram }) => (
  <CircuitView diagram={diagram} library={library} />
);

export function CircuitThumbnail({ diagram }: { diagram: Diagram }) {
  const [symbols] = useSymbolSet();
  const { svg } = useMemo(() => drawDiagram(diagram, { library, symbols }), [diagram, symbols]);
  return <div aria-hidden className={styles.thumbnail} dangerouslySetInnerHTML={{ __html: svg }} />;
}
