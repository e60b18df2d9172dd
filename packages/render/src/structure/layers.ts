import type { StructureBlock, StructureLink } from '@sintez/core/derivation';

export const netOf = ({ from }: StructureLink): string => from.join('.');

/** Columns once every loop is cut, as a search from `start` meets it. */
function columnsFrom({ parts, links }: StructureBlock, cut: Set<StructureLink>, start: number): number[] {
  // A link that closes no loop runs forward after all.
  for (const link of [...cut]) {
    const reached = new Set([link.to[0]]);
    for (const part of reached)
      for (const own of links) if (own.from[0] === part && !cut.has(own)) reached.add(own.to[0]);
    if (!reached.has(link.from[0])) cut.delete(link);
  }
  const state: ('open' | 'done')[] = [];
  const order: number[] = [];
  function visit(part: number): void {
    if (state[part]) return;
    state[part] = 'open';
    for (const link of links)
      if (link.from[0] === part && !cut.has(link)) {
        if (state[link.to[0]] === 'open') cut.add(link);
        else visit(link.to[0]);
      }
    state[part] = 'done';
    order.unshift(part);
  }
  for (const part of [start, ...parts.keys()]) visit(part);
  const forward = links.filter((link) => !cut.has(link));
  const columns = parts.map(() => 0);
  for (const part of order)
    for (const { from, to } of forward)
      if (from[0] === part) columns[to[0]] = Math.max(columns[to[0]]!, columns[part]! + 1);
  // A part with no more wires in than out moves up to its readers, which shortens them.
  for (const part of order.reverse()) {
    const readers = forward.filter(({ from }) => from[0] === part).map(({ to }) => columns[to[0]]!);
    const sources = forward.filter(({ to }) => to[0] === part);
    if (readers.length && sources.length <= readers.length && ![...cut].some(({ to }) => to[0] === part))
      columns[part] = Math.min(...readers) - 1;
  }
  return columns;
}

/** A column for each part. Of the ways to cut the loops, the one with the least feedback and the shortest links wins. */
export function columnsOf(block: StructureBlock): number[] {
  const { parts, links } = block;
  const cuts = [
    links.filter(({ to }) => parts[to[0]]!.role === 'memory'),
    links.filter(({ from }) => parts[from[0]]!.role === 'memory'),
  ];
  const candidates = [
    ...parts.map((_, start) => columnsFrom(block, new Set(), start)),
    ...cuts.map((cut) => columnsFrom(block, new Set(cut), 0)),
  ];
  // Feedback reads best where it comes back to a register, or to the multiplexer before one.
  const isMemory = (part: number) => parts[part]!.role === 'memory';
  const isStore = (part: number) =>
    isMemory(part) ||
    (parts[part]!.sign === 'MUX' && links.every(({ from, to }) => from[0] !== part || isMemory(to[0])));
  function costOf(columns: number[]): number {
    const span = ({ from, to }: StructureLink) => columns[to[0]]! - columns[from[0]]!;
    const back = links.filter((link) => span(link) < 1);
    const length = links.reduce((sum, link) => sum + Math.abs(span(link)), 0);
    const misplaced = back.filter(({ to }) => !isStore(to[0])).length;
    const width = Math.max(...columns);
    return 6 * new Set(back.map(netOf)).size + back.length + 8 * misplaced + 2 * width + length / 2;
  }
  return candidates.reduce((best, own) => (costOf(own) < costOf(best) ? own : best));
}
