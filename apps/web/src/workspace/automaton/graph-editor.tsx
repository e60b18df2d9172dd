import { useReactFlow } from '@xyflow/react';
import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import { Canvas } from '../canvas/canvas.tsx';
import { FIT } from '../canvas/use-commands.ts';
import { useLatest } from '../canvas/use-latest.ts';
import { selectionOf, useSelection } from '../canvas/use-selection.ts';
import type { LiveDocument } from '../live/live-document.ts';
import type { Editing } from './editing.ts';
import { edgeOf, editsOf } from './edits.ts';
import { Inspector } from './inspector.tsx';
import type { AutomatonModel } from './use-model.ts';
import type { Run } from './use-run.ts';
import { useScene } from './use-scene.ts';

interface Props {
  live: LiveDocument;
  model: AutomatonModel;
  editing: Editing;
  run: Run;
  /** How many times the whole automaton was replaced here. Each new one is brought into view. */
  replaced: number;
  summary: ReactNode;
  tools: ReactNode;
}

export function GraphEditor({ live, model, editing, run, replaced, summary, tools }: Props) {
  const t = useTranslations('automaton');
  const { sketch, diagnostics } = model;
  const flow = useReactFlow();
  const scene = useScene(model, run);
  const { selection, select, reveal: revealStates } = useSelection();
  useEffect(() => {
    if (replaced) void flow.fitView(FIT);
  }, [replaced, flow]);

  const reveal = useLatest((ids: readonly string[]) => {
    const arcs = sketch.arcs.filter(({ id }) => ids.includes(id));
    const states = sketch.states.map(({ id }) => id).filter((id) => ids.includes(id));
    revealStates([...states, ...arcs.flatMap(({ from, to }) => [from, to ?? from])]);
    // An arc to no state is not drawn, and is edited through the state that it leaves.
    const undrawn = arcs.filter(({ to }) => to === null).map(({ from }) => from);
    select(selectionOf([...states, ...undrawn], undrawn.length ? [] : arcs.map(edgeOf)));
  });

  return (
    <Canvas
      {...{ live, scene, diagnostics, summary, tools, selection, select, reveal }}
      tallDock
      canEdit={editing.canEdit}
      label={t('label')}
      hint={t('hint')}
      palette={[
        { title: t('add'), items: [{ id: 'state', sign: `◯ ${t('state')}`, name: t('state'), wide: true }] },
      ]}
      edits={editsOf(live.doc, sketch, (edge) => select(selectionOf([], [edge])))}
      inspector={<Inspector {...editing} selection={selection} />}
    />
  );
}
