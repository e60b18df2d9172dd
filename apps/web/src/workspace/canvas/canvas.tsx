import type { Diagnostic } from '@sintez/core/derivation';
import { CopyPlus, MessageSquarePlus, Scan, Trash2, WandSparkles, ZoomIn, ZoomOut } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { usePartComments } from '../comments/part-comments.ts';
import { Split } from '../frame/panes.tsx';
import { UndoButtons } from '../live/undo-buttons.tsx';
import canvas from './canvas.module.css';
import styles from './frame.module.css';
import { KeyHelp } from './key-help.tsx';
import { looksOf, NodeProblems } from './node-problems.tsx';
import { Palette, type PaletteGroup } from './palette.tsx';
import { Sheet, type SheetProps } from './sheet.tsx';
import { useCommands, type CanvasSubject } from './use-commands.ts';
import { useKeys } from './use-keys.ts';

interface Props extends CanvasSubject, SheetProps {
  label: string;
  palette: readonly PaletteGroup[];
  diagnostics: readonly Diagnostic[];
  /** What to do first, on an empty canvas. */
  hint: string;
  /** At the start and at the end of the toolbar. */
  summary: ReactNode;
  tools?: ReactNode;
  /** The fields of what is selected, if it has any. */
  inspector: ReactNode;
  /** For an inspector that holds a table. */
  tallDock?: boolean;
}

/** The editor of any drawn document. It lies inside a `ReactFlowProvider`. */
export function Canvas(props: Props) {
  const { live, canEdit, scene, selection, reveal, diagnostics } = props;
  const t = useTranslations('canvas');
  const frame = useRef<HTMLElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const commands = useCommands(props, sheet);
  const onKeyDown = useKeys(frame, commands);

  const { counts, open, revealed } = usePartComments(
    new Map(scene.nodes.map(({ id, label }) => [id, label])),
  );
  useEffect(() => revealed && reveal([revealed.part]), [revealed, reveal]);
  const marked = useMemo(() => {
    const looks = looksOf(diagnostics);
    const nodes = scene.nodes.map((node) => ({
      ...node,
      look: node.look ?? looks.get(node.id),
      comments: counts.get(node.id) || undefined,
    }));
    return { ...scene, nodes };
  }, [scene, diagnostics, counts]);

  const picked = scene.nodes.filter(({ id }) => selection.nodes.has(id));
  const pickedEdges = scene.edges.filter(({ id }) => selection.edges.has(id));
  const only =
    picked.length === 1 ? picked[0] : picked.length || pickedEdges.length > 1 ? undefined : pickedEdges[0];
  const count = picked.length || pickedEdges.length;

  return (
    <section ref={frame} className={styles.frame} aria-label={props.label} onKeyDown={onKeyDown}>
      <div className={styles.toolbar}>
        <div className={styles.summary}>{props.summary}</div>
        {canEdit && <UndoButtons undo={live.undo} />}
        {canEdit && (
          <IconButton
            size="sm"
            icon={WandSparkles}
            label={t('tidy')}
            busy={commands.tidying}
            onClick={commands.tidy}
          />
        )}
        {props.tools}
        <KeyHelp />
      </div>
      <Split
        id={props.tallDock ? 'canvas-tall' : 'canvas'}
        orientation="vertical"
        size={props.tallDock ? '67%' : '78%'}
        minSize="70px"
      >
        <div className={styles.plane}>
          {canEdit && <Palette groups={props.palette} onAdd={commands.add} />}
          <div ref={sheet} className={canvas.sheet} tabIndex={-1} data-sheet>
            <Sheet
              {...props}
              scene={marked}
              commands={commands}
              onNodeClick={(node, target) =>
                target.closest('[data-comments]') ? open(node) : props.onNodeClick?.(node, target)
              }
            />
            {!scene.nodes.length && <p className={styles.hint}>{canEdit ? props.hint : t('empty')}</p>}
            <div className={styles.zoom}>
              <IconButton size="sm" icon={ZoomOut} label={t('zoomOut')} onClick={commands.zoomOut} />
              <IconButton size="sm" icon={ZoomIn} label={t('zoomIn')} onClick={commands.zoomIn} />
              <IconButton size="sm" icon={Scan} label={t('fit')} onClick={commands.fit} />
            </div>
          </div>
        </div>
        <div className={styles.dock}>
          {count > 0 && (
            <section className={styles.inspector} aria-label={t('selection')}>
              <header>
                <h2>{only?.label ?? t('selected', { count })}</h2>
                {picked.length === 1 && (
                  <IconButton
                    size="sm"
                    icon={MessageSquarePlus}
                    label={t('comment')}
                    onClick={() => open(only!.id)}
                  />
                )}
                {canEdit && picked.length > 0 && (
                  <IconButton size="sm" icon={CopyPlus} label={t('duplicate')} onClick={commands.duplicate} />
                )}
                {canEdit && (
                  <IconButton size="sm" icon={Trash2} label={t('remove')} onClick={commands.remove} />
                )}
              </header>
              <fieldset disabled={!canEdit}>{props.inspector}</fieldset>
            </section>
          )}
          {scene.nodes.length > 0 && (diagnostics.length > 0 || !count) && (
            <NodeProblems diagnostics={diagnostics} reveal={reveal} />
          )}
        </div>
      </Split>
    </section>
  );
}
