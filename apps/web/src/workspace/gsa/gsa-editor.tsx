import { ReactFlowProvider } from '@xyflow/react';
import { useTranslations } from 'next-intl';
import { useMemo, useRef, type MouseEvent } from 'react';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { Canvas } from '../canvas/canvas.tsx';
import frame from '../canvas/frame.module.css';
import { useChange } from '../canvas/use-change.ts';
import { useSelection } from '../canvas/use-selection.ts';
import { ControlPanes } from '../control/control-panes.tsx';
import { ControlResults } from '../control/control-results.tsx';
import { useControlOptions } from '../control/use-control-options.ts';
import type { EditorProps } from '../documents/kinds.ts';
import { useProject } from '../frame/project.ts';
import { ChartFiles } from './chart-files.tsx';
import { editsOf, ITEMS } from './edits.ts';
import styles from './gsa.module.css';
import { Inspector } from './inspector.tsx';
import { LegendPanel } from './legend-panel.tsx';
import { LsaPanel } from './lsa-panel.tsx';
import { StepsPanel } from './steps-panel.tsx';
import { useModel } from './use-model.ts';
import { useScene } from './use-scene.ts';
import { useSteps } from './use-steps.ts';
import { ViewOptions } from './view-options.tsx';

const PARTS = ['steps', 'labels', 'lsa'] as const;

export const GsaEditor = (props: EditorProps) => (
  <ReactFlowProvider>
    <ChartAndResults {...props} />
  </ReactFlowProvider>
);

function ChartAndResults(props: EditorProps) {
  const { live, canEdit } = props;
  const t = useTranslations('gsa');
  const title = useProject().documents.find(({ id }) => id === live.id)?.title ?? '';
  const address = useControlOptions();
  const part = PARTS.find((known) => known === address.query.get('show')) ?? 'steps';
  const editor = useRef<HTMLDivElement>(null);

  const model = useModel(live.doc, address);
  const { chart, unplaced, diagnostics, isValid } = model;
  const subject = useMemo(() => (isValid ? { chart } : undefined), [isValid, chart]);
  const stepping = useSteps(model);
  const scene = useScene(model, stepping.steps.at(-1));
  const selecting = useSelection();
  const editing = { model, change: useChange(live), canEdit };
  const [vertex, ...others] = chart.vertices.filter(({ id }) => selecting.selection.nodes.has(id));
  const items = ITEMS.map((id) => ({ id, sign: t(`items.${id}`), name: t(`items.${id}`), wide: true }));

  function editLabel({ target }: MouseEvent): void {
    if ((target as Element).closest('[data-sheet] [data-id]'))
      editor.current?.querySelector<HTMLInputElement>('fieldset :is(input, textarea)')?.select();
  }

  const own = (
    <div className={`${layout.stack} ${styles.panel}`}>
      <Segmented
        label={t('parts.label')}
        value={part}
        onChange={(next) => address.adjust({ show: next === 'steps' ? '' : next })}
        options={PARTS.map((value) => ({ value, label: t(`parts.${value}`) }))}
      />
      {part === 'steps' && <StepsPanel {...{ model, stepping }} />}
      {part === 'labels' && <LegendPanel {...editing} reveal={selecting.reveal} />}
      {part === 'lsa' &&
        (isValid ? <LsaPanel chart={unplaced} /> : <Notice tone="neutral">{t('lsa.unfinished')}</Notice>)}
    </div>
  );

  return (
    <ControlPanes
      editor={
        <div ref={editor} className={`${frame.frame} ${styles.editor}`} onDoubleClick={editLabel}>
          <Canvas
            {...{ live, canEdit, scene, diagnostics, ...selecting }}
            rightAngles
            label={t('label')}
            hint={t('hint')}
            palette={[{ title: t('vertices'), items }]}
            edits={editsOf(live.doc, model, selecting.selection)}
            summary={<ViewOptions {...{ address, isValid }} />}
            tools={<ChartFiles {...editing} {...{ editor, title }} />}
            inspector={
              vertex &&
              !others.length && (
                <Inspector
                  key={vertex.id}
                  {...editing}
                  vertex={vertex}
                  names={new Map(scene.nodes.map(({ id, label }) => [id, label]))}
                />
              )
            }
          />
        </div>
      }
      results={<ControlResults {...props} subject={subject} own={{ label: t('tab'), content: own }} />}
    />
  );
}
