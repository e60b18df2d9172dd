import {
  plainNotation,
  plainText,
  type Block,
  type Locale,
  type Section,
  type TableBlock,
} from '@sintez/core/derivation';
import { messages } from '../messages.ts';
import { circuitText } from './circuit.ts';
import { flowchartText } from './flowchart.ts';
import { graphText } from './graph.ts';
import { grid, printable, widthOf, wrap } from './layout.ts';
import { mapText } from './map.ts';
import { plotText } from './plot.ts';
import { structureText } from './structure.ts';
import { waveformText } from './waveform.ts';

/** Struck rows and columns are marked ×, and strong rows ►. */
function tableText({ columns, rows }: TableBlock, locale: Locale): string {
  const isMarked = rows.some(({ struck, strong }) => struck || strong);
  const hasStruckColumns = columns.some(({ struck }) => struck);
  const table = grid(
    [
      ...(isMarked ? [{ title: [] }] : []),
      ...columns.map(({ title, vertical, struck, divider, align }) => {
        const text = plainText(title, locale);
        const lines = [...(vertical ? text : [text]), ...(hasStruckColumns ? [struck ? '×' : ''] : [])];
        return { title: lines, divider, left: align === 'left' };
      }),
    ],
    rows.map(({ cells, struck, strong, divider }) => ({
      cells: [
        ...(isMarked ? [strong ? '►' : struck ? '×' : ''] : []),
        ...cells.map((cell) => plainText(cell, locale)),
      ],
      divider,
    })),
  );
  const hasStruck = hasStruckColumns || rows.some(({ struck }) => struck);
  return hasStruck ? `${table}\n${plainText(messages.struck(), locale)}` : table;
}

function blockText(block: Block, heading: string, locale: Locale): string {
  if (block.kind === 'message') return wrap(plainText(block.message, locale));
  if (block.kind === 'formula') {
    const note = block.note ? `    [${plainText(block.note, locale)}]` : '';
    return wrap(plainNotation(block.formula) + note, '  ', '      ');
  }
  const caption = plainText(block.caption, locale);
  const captioned = (body: string) => (caption === heading ? body : `${wrap(caption)}\n${body}`);
  if (block.kind === 'table') return captioned(tableText(block, locale));
  if (block.kind === 'map') return captioned(mapText(block));
  if (block.kind === 'plot') return captioned(plotText(block, locale));
  if (block.kind === 'waveform') return captioned(waveformText(block));
  if (block.kind === 'graph') return captioned(graphText(block, locale));
  if (block.kind === 'flowchart') return captioned(flowchartText(block));
  if (block.kind === 'structure') return captioned(structureText(block));
  return captioned(circuitText(block.circuit, locale, { ...block.labels, ...block.values }));
}

export const blocksText = (blocks: readonly Block[], locale: Locale): string[] =>
  blocks.map((block) => blockText(block, '', locale));

/** Numbered sections as paragraphs of terminal text. */
export function sectionsText(sections: readonly Section[], locale: Locale, prefix = ''): string[] {
  return sections.flatMap(({ title, blocks, sections: inner = [] }, at) => {
    const number = `${prefix}${at + 1}.`;
    const name = plainText(title, locale);
    const heading = printable(`${number} ${name}`);
    return [
      `${heading}\n${(prefix ? '─' : '═').repeat(widthOf(heading))}`,
      ...blocks.map((block) => blockText(block, name, locale)),
      ...sectionsText(inner, locale, number),
    ];
  });
}
