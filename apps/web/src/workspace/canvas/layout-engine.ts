import type { LayoutEngine } from '@sintez/render';

/** Each layout has a worker of its own, which gives its memory back when done. */
export const layoutEngine: LayoutEngine = {
  async layout(graph) {
    const { default: Elk } = await import('elkjs/lib/elk-api.js');
    const worker = new Worker(new URL('./elk.worker.ts', import.meta.url), { type: 'module' });
    const failure = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
    try {
      return await Promise.race([new Elk({ workerFactory: () => worker }).layout(graph), failure]);
    } finally {
      worker.terminate();
    }
  },
};
