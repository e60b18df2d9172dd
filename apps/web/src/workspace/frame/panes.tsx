import { useTranslations } from 'next-intl';
import { createContext, use, useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import styles from './panes.module.css';

export const PANES = ['documents', 'editor', 'results'] as const;
export type Pane = (typeof PANES)[number];

/** The one pane that a narrow screen shows. Undefined where all fit side by side. */
export const OnlyPane = createContext<Pane | undefined>(undefined);

const narrowScreen = () => matchMedia('(width < 900px)');

function onWidthChange(listener: () => void) {
  const query = narrowScreen();
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

export const useIsNarrow = () =>
  useSyncExternalStore(
    onWidthChange,
    () => narrowScreen().matches,
    () => false,
  );

interface SplitProps {
  /** The sizes are remembered under it. */
  id: string;
  orientation?: 'horizontal' | 'vertical';
  /** Of the first part, such as `40%` or `240px`. */
  size: string;
  minSize: string;
  /** Hides the other part, which keeps its state. */
  only?: 'first' | 'second';
  children: [ReactNode, ReactNode];
}

/** Two parts with a handle between them. */
export function Split({
  id,
  orientation = 'horizontal',
  size,
  minSize,
  only,
  children: [first, second],
}: SplitProps) {
  const t = useTranslations('workspace');
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id, onlySaveAfterUserInteractions: true });
  return (
    <Group
      className={styles.split}
      data-only={only}
      disabled={Boolean(only)}
      {...{ id, orientation, defaultLayout, onLayoutChanged }}
    >
      <Panel id={`${id}-first`} className={styles.pane} defaultSize={size} minSize={only ? 0 : minSize}>
        {first}
      </Panel>
      <Separator className={styles.handle} aria-label={t('resize')} />
      <Panel id={`${id}-second`} className={styles.pane} minSize={only ? 0 : minSize}>
        {second}
      </Panel>
    </Group>
  );
}

interface EditorAndResultsProps {
  editor: ReactNode;
  results: ReactNode;
  /** A canvas needs more room than a text. */
  drawn?: boolean;
}

/** What the editor of every kind of document is laid out in. */
export function EditorAndResults({ editor, results, drawn }: EditorAndResultsProps) {
  const pane = use(OnlyPane);
  return (
    <Split
      id={drawn ? 'drawn' : 'editor'}
      size={drawn ? '62%' : '42%'}
      minSize="300px"
      only={pane && (pane === 'results' ? 'second' : 'first')}
    >
      {editor}
      {results}
    </Split>
  );
}

/** The strip above a pane: its name, then its tools. */
export function PaneHeader({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className={styles.header}>
      <h2>{title}</h2>
      {children}
    </div>
  );
}
