import type { Diagram, Library } from '@sintez/core/diagram';
import { drawMark, framed, type Mark } from '../drawing/frame.ts';
import { pathThrough } from '../drawing/wires.ts';
import type { SymbolSet } from '../schematic/symbols.ts';
import { INK, type Figure } from '../svg/figure.ts';
import { element } from '../svg/markup.ts';
import { BUS_STROKE, drawPart } from './draw-part.ts';
import { placeParts, routeDiagram, type RoutedWire } from './geometry.ts';

interface DiagramOptions {
  library: Library;
  symbols: SymbolSet;
  /** By part. */
  marks?: ReadonlyMap<string, Mark>;
}

export const drawJunctions = ({ junctions, width }: RoutedWire): string =>
  junctions.map(([cx, cy]) => element('circle', { cx, cy, r: width > 1 ? 4 : 2.8, stroke: 'none' })).join('');

/** A circuit as its authors placed it. */
export function drawDiagram(diagram: Diagram, { library, symbols, marks }: DiagramOptions): Figure {
  const parts = placeParts(diagram, library);
  const wires = routeDiagram(parts, diagram.wires);
  const corners = wires.flatMap(({ route }) => route.map(([x, y]) => ({ x, y, width: 0, height: 0 })));
  return framed(
    [...parts, ...corners],
    [
      ...wires.map((wire) => {
        const stroke = wire.width > 1 ? BUS_STROKE : undefined;
        return (
          element('path', { d: pathThrough(wire.route), ...INK, 'stroke-width': stroke }) +
          drawJunctions(wire)
        );
      }),
      ...parts.map((placed) => {
        const { part, shape, x, y } = placed;
        const mark = marks?.get(part.id);
        const drawn = element('g', { transform: `translate(${x} ${y})` }, [drawPart(part, shape, symbols)]);
        return mark ? drawn + drawMark(placed, mark) : drawn;
      }),
    ],
  );
}
