import type { Netlist } from '@sintez/core/circuit';
import type { CircuitBlock } from '@sintez/core/derivation';
import { figure, INK, type Figure } from '../svg/figure.ts';
import { element, path } from '../svg/markup.ts';
import { typeset } from '../svg/typeset.ts';
import { withBoxes } from './boxes.ts';
import { entryOf, type Caption } from './captions.ts';
import { layOutSchematic } from './layout.ts';
import { drawPart, type SymbolSet } from './symbols.ts';
import type { Net } from './wiring.ts';

export type SchematicContent = { circuit: Netlist } & Pick<
  CircuitBlock,
  'refs' | 'labels' | 'values' | 'boxes'
>;

function drawNet({ segments, junctions }: Net, ref: string | undefined): string {
  const d = segments.map(([from, to]) => path`M${from[0]} ${from[1]}L${to[0]} ${to[1]}`).join('');
  return element('g', { class: 'net', 'data-ref': ref }, [
    element('path', { d, ...INK, 'stroke-linecap': 'square' }),
    ...junctions.map(([cx, cy]) => element('circle', { cx, cy, r: 2.6 })),
  ]);
}

function drawCaption(caption: Caption): string {
  const { notation, role, turned, x, y } = caption;
  return typeset(notation, caption, {
    class: role,
    transform: turned ? path`rotate(-90 ${x} ${y})` : undefined,
  });
}

export function drawSchematic(content: SchematicContent, { symbols }: { symbols: SymbolSet }): Figure {
  const layout = layOutSchematic(withBoxes(content.circuit, content.boxes), content);
  const nets = [...layout.nets].map(([signal, net]) => drawNet(net, entryOf(content.refs, signal)));
  const parts = layout.parts.map((placed) => {
    const ref = placed.part.kind === 'gate' ? entryOf(content.refs, placed.part.gate.id) : undefined;
    return element('g', { class: 'part', 'data-ref': ref }, drawPart(placed, symbols));
  });
  return figure(layout, [
    // Half a pixel across, so that wires one pixel wide fall on whole pixels.
    element('g', { transform: 'translate(.5 .5)' }, [
      ...nets,
      element('g', { 'stroke-width': 1.4, 'stroke-linejoin': 'round' }, parts),
      ...layout.captions.map(drawCaption),
    ]),
  ]);
}
