import { row, text, type Inline } from '@sintez/core/derivation';
import { element, escapeXml } from '../svg/markup.ts';
import { typeset, widthOf, type Placement } from '../svg/typeset.ts';

const SIZE = 14;

/** The width of words is only estimated, so they get a spare space to keep clear of a symbol. */
const notationOf = (parts: readonly Inline[]) =>
  row(parts.map((part) => (typeof part === 'string' ? text(`${part} `) : part)));

export const widthOfLabel = (parts: readonly Inline[]): number => widthOf(notationOf(parts), SIZE);

/** Plain words are anchored by whatever draws them, so that a legend lines up exactly. */
export function drawLabel(parts: readonly Inline[], { x, y, anchor }: Omit<Placement, 'size'>): string {
  return parts.every((part) => typeof part === 'string')
    ? element('text', { x, y, 'font-size': SIZE, 'text-anchor': anchor }, [escapeXml(parts.join(''))])
    : typeset(notationOf(parts), { x, y, anchor, size: SIZE });
}
