import type { Block, Section } from '@sintez/core/derivation';

export interface NumberedSection extends Omit<Section, 'blocks' | 'sections'> {
  /** Such as `2.1`. */
  number: string;
  depth: number;
  /** Tables count on their own, and all else with a caption counts as a figure. */
  blocks: { block: Block; number: number }[];
  sections: NumberedSection[];
}

export function outlineOf(sections: readonly Section[], idPrefix = ''): NumberedSection[] {
  const counts = { table: 0, figure: 0 };
  const numberOf = (block: Block) =>
    'caption' in block ? ++counts[block.kind === 'table' ? 'table' : 'figure'] : 0;
  const walk = (list: readonly Section[], parents: readonly number[]): NumberedSection[] =>
    list.map(({ id, title, blocks, sections = [] }, at) => ({
      id: idPrefix + id,
      title,
      number: [...parents, at + 1].join('.'),
      depth: parents.length,
      blocks: blocks.map((block) => ({ block, number: numberOf(block) })),
      sections: walk(sections, [...parents, at + 1]),
    }));
  return walk(sections, []);
}
