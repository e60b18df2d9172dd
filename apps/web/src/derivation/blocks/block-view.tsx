import type { Block } from '@sintez/core/derivation';
import { memo, type ComponentType } from 'react';
import { CircuitView } from './circuit-view.tsx';
import { FlowchartView } from './flowchart-view.tsx';
import { FormulaView } from './formula-view.tsx';
import { GraphView } from './graph-view.tsx';
import { MapView } from './map-view.tsx';
import { MessageView } from './message-view.tsx';
import { PlotView } from './plot-view.tsx';
import { StructureView } from './structure-view.tsx';
import { TableView } from './table-view.tsx';
import { WaveformView } from './waveform-view.tsx';

export interface BlockProps<Kind extends Block['kind'] = Block['kind']> {
  block: Extract<Block, { kind: Kind }>;
  /** Of the table or the figure. */
  number: number;
}

const VIEWS: { [Kind in Block['kind']]: ComponentType<BlockProps<Kind>> } = {
  message: MessageView,
  formula: FormulaView,
  table: TableView,
  map: MapView,
  circuit: CircuitView,
  graph: GraphView,
  flowchart: FlowchartView,
  structure: StructureView,
  plot: PlotView,
  waveform: WaveformView,
};

/** Each edit brings a whole new derivation, so blocks are compared by what they hold. */
export const BlockView = memo(
  function BlockView(props: BlockProps) {
    const View = VIEWS[props.block.kind] as ComponentType<BlockProps>;
    return <View {...props} />;
  },
  (a, b) =>
    a.number === b.number && (a.block === b.block || JSON.stringify(a.block) === JSON.stringify(b.block)),
);
