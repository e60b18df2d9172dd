import { useQuery } from '@apollo/client/react';
import { pinKey, type Diagram, type Library } from '@sintez/core/diagram';
import type { CircuitSnapshot, DocumentSnapshot } from '@sintez/documents';
import { drawDiagram } from '@sintez/render';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Drawing } from '../../derivation/drawing.tsx';
import { useSymbolSet } from '../../derivation/use-symbol-set.ts';
import { useProject } from '../frame/project.ts';
import type { Changes } from './changes-view.tsx';
import styles from './changes.module.css';
import { marksOf } from './marks.ts';
import { CONTENTS } from './operations.ts';

/** The later circuit, with the parts that it lost in their old places, and their wires where inputs are free. */
function withRemoved(before: Diagram, after: Diagram): Diagram {
  const kept = new Set(after.parts.map(({ id }) => id));
  const driven = new Set(after.wires.map(({ to }) => pinKey(to)));
  const lost = before.wires.filter(
    ({ from, to }) => !(kept.has(from.part) && kept.has(to.part)) && !driven.has(pinKey(to)),
  );
  return {
    parts: [...before.parts.filter(({ id }) => !kept.has(id)), ...after.parts],
    wires: [...after.wires, ...lost],
    tests: [],
  };
}

export function CircuitPicture({ changes }: { changes: Changes }) {
  const t = useTranslations('history');
  const [symbols] = useSymbolSet();
  const diagram = useMemo(
    () => withRemoved(changes.before as CircuitSnapshot, changes.after as CircuitSnapshot),
    [changes],
  );
  const { data } = useQuery(CONTENTS, {
    variables: { id: useProject().id },
    skip: !diagram.parts.some(({ kind }) => kind === 'subcircuit'),
    fetchPolicy: 'no-cache',
  });

  const figure = useMemo(() => {
    const library: Library = new Map(
      data?.project?.documents.flatMap(({ id, title, content }) => {
        const snapshot = content as DocumentSnapshot;
        return snapshot.kind === 'CIRCUIT' ? [[id, { title, diagram: snapshot }] as const] : [];
      }),
    );
    const marks = marksOf(changes, 'part');
    return diagram.parts.length ? drawDiagram(diagram, { library, symbols, marks }) : undefined;
  }, [changes, diagram, data, symbols]);

  return figure && <Drawing figure={figure} label={t('picture')} className={styles.picture} />;
}
