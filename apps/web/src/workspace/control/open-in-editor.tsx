import type { FlowchartBlock, GraphBlock } from '@sintez/core/derivation';

export function OpenInEditor({ block }: { block: GraphBlock | FlowchartBlock }) {
  return block && null;
}
