import { pinKey } from '@sintez/core/diagram';
import { SYMBOL_SETS } from '@sintez/render';
import { ReactFlowProvider } from '@xyflow/react';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { useSymbolSet } from '../../derivation/use-symbol-set.ts';
import { Segmented } from '../../ui/segmented.tsx';
import { Canvas } from '../canvas/canvas.tsx';
import { useSelection } from '../canvas/use-selection.ts';
import type { EditorProps } from '../documents/kinds.ts';
import { EditorAndResults } from '../frame/panes.tsx';
import { useProject } from '../frame/project.ts';
import { CircuitFigures } from './circuit-figures.tsx';
import { editsOf } from './edit/edits.ts';
import { Inspector } from './edit/inspector.tsx';
import { useModel } from './edit/use-model.ts';
import { usePalette } from './edit/use-palette.ts';
import { useScene, valueOn } from './edit/use-scene.ts';
import { ExportMenu } from './files/export-menu.tsx';
import { CircuitResults } from './results/circuit-results.tsx';
import { useSimulation } from './simulation/use-simulation.ts';

function Editor(props: EditorProps) {
  const { live, canEdit } = props;
  const t = useTranslations();
  const title = useProject().documents.find(({ id }) => id === live.id)?.title ?? '';
  const [symbols, setSymbols] = useSymbolSet();
  const { model, loading } = useModel(live);
  const { diagram, logic } = model;
  const simulation = useSimulation(logic);
  const scene = useScene(model, simulation);
  const selecting = useSelection();
  const palette = usePalette(live.id);

  const { oscillation } = simulation;
  const diagnostics = useMemo(
    () => (loading ? [] : [...logic.diagnostics, ...(oscillation ? [oscillation] : [])]),
    [logic, oscillation, loading],
  );
  const picked = diagram.parts.filter(({ id }) => selecting.selection.nodes.has(id));

  /** A bus counts up. */
  function toggle(part: string, target: Element): void {
    const bits = logic.signals.get(pinKey({ part, pin: 'out' }));
    if (bits && target.closest('[data-switch]'))
      simulation.setInput(part, ((valueOn(bits, simulation) ?? 0) + 1) % 2 ** bits.length);
  }

  const tools = (
    <>
      <Segmented
        label={t('derivation.symbols')}
        value={symbols}
        onChange={setSymbols}
        options={SYMBOL_SETS.map((value) => ({ value, label: t(`derivation.${value}`) }))}
      />
      <ExportMenu model={model} title={title} />
    </>
  );

  return (
    <EditorAndResults
      drawn
      editor={
        <Canvas
          {...{ live, canEdit, scene, palette, diagnostics, tools, ...selecting }}
          label={t('circuit.label')}
          hint={t('circuit.hint')}
          edits={editsOf(live.doc, model)}
          rightAngles
          onNodeClick={toggle}
          summary={<CircuitFigures logic={logic} />}
          inspector={
            picked.length === 1 && (
              <Inspector key={picked[0]!.id} live={live} part={picked[0]!} scene={scene} />
            )
          }
        />
      }
      results={<CircuitResults {...props} model={model} simulation={simulation} reveal={selecting.reveal} />}
    />
  );
}

export const CircuitEditor = (props: EditorProps) => (
  <ReactFlowProvider>
    <Editor {...props} />
  </ReactFlowProvider>
);
