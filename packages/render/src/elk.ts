import type { LayoutEngine } from './drawing/arrange.ts';

/** The layout engine in this thread. It is large, so it loads when first used. A page runs it in a worker instead. */
export const elk: LayoutEngine = {
  async layout(graph) {
    const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
    return new (Elk as unknown as new () => LayoutEngine)().layout(graph);
  },
};
