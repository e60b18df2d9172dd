import { X, type Signal } from '@sintez/core/circuit';
import { plainText, type Locale } from '@sintez/core/derivation';
import { partName, pinKey, type Library } from '@sintez/core/diagram';
import {
  drawJunctions,
  drawPart,
  pathThrough,
  placeParts,
  routeDiagram,
  sketchWire,
  type PlacedPart,
} from '@sintez/render';
import { useLocale } from 'next-intl';
import { useMemo } from 'react';
import { useSymbolSet } from '../../../derivation/use-symbol-set.ts';
import { numbered } from '../../canvas/numbered.ts';
import type { CanvasEdge, CanvasNode, CanvasPin, Scene } from '../../canvas/scene.ts';
import type { CircuitModel, Levels } from '../model.ts';

const sketch: Scene['sketch'] = (from, to) => ({ path: pathThrough(sketchWire(from, to)) });

function namesOf(parts: readonly PlacedPart[], library: Library, locale: Locale): string[] {
  const names = parts.map(({ part, name }) => {
    const title = part.kind === 'subcircuit' ? library.get(part.document)?.title : undefined;
    return plainText(partName({ ...part, label: name || title }), locale);
  });
  return numbered(names);
}

const pinsOn = ({ shape }: PlacedPart, side: 'inputs' | 'outputs'): CanvasPin[] =>
  shape[side].map(({ id, name, at, inverted }, place) => ({
    id,
    at,
    type: side === 'inputs' ? 'target' : 'source',
    side: side === 'inputs' ? 'left' : 'right',
    label:
      (inverted ? '¬' : '') + (name || (side === 'inputs' && shape.inputs.length > 1 ? `${place + 1}` : '')),
  }));

export function valueOn(bits: readonly Signal[] | undefined, levels: Levels): number | undefined {
  const read = bits?.map((bit) => levels.read(bit));
  return !read || read.includes(X) ? undefined : read.reduce<number>((value, level) => 2 * value + level, 0);
}

/** A port's value, on its lamp. Only numbers go into this markup. */
function lampOf(
  { part, shape: { lamp } }: PlacedPart,
  { logic }: CircuitModel,
  levels: Levels,
): string | undefined {
  if (!lamp || part.kind === 'constant') return undefined;
  const bits = logic.signals.get(pinKey({ part: part.id, pin: part.kind === 'output' ? 'in' : 'out' }));
  const value = valueOn(bits, levels);
  const [isOutput, isLit] = [part.kind === 'output', value === 1 && bits?.length === 1];
  const face = `<rect x="${lamp.x}" width="${lamp.width}" height="${lamp.height}" rx="${isOutput ? 10 : 2}"/>`;
  const shown = part.kind === 'clock' && !isLit ? '' : (value ?? 'X');
  const flags = `${isOutput ? '' : ' data-switch'}${isLit ? ' data-lit' : ''}`;
  return `<g class="lamp"${flags}>${face}<text x="${lamp.x + lamp.width / 2}" y="14.5">${shown}</text></g>`;
}

/** The circuit as the canvas shows it. Only the last step is redone while it is simulated. */
export function useScene(model: CircuitModel, levels: Levels): Scene {
  const { diagram, library } = model;
  const locale = useLocale();
  const [symbols] = useSymbolSet();
  const parts = useMemo(() => placeParts(diagram, library), [diagram, library]);
  const wires = useMemo(() => routeDiagram(parts, diagram.wires), [parts, diagram.wires]);

  const still = useMemo(() => {
    const names = namesOf(parts, library, locale);
    const nodes = parts.map((placed, place): CanvasNode => {
      const { part, shape, x, y, width, height } = placed;
      const pins = [...pinsOn(placed, 'inputs'), ...pinsOn(placed, 'outputs')];
      return {
        id: part.id,
        label: names[place]!,
        markup: drawPart(part, shape, symbols),
        x,
        y,
        width,
        height,
        pins,
      };
    });
    const labels = new Map(nodes.map(({ id, label }) => [id, label]));
    const edges = wires.map((wire): CanvasEdge => ({
      id: pinKey(wire.to),
      from: { node: wire.from.part, pin: wire.from.pin },
      to: { node: wire.to.part, pin: wire.to.pin },
      label: `${labels.get(wire.from.part)} → ${labels.get(wire.to.part)}`,
      path: pathThrough(wire.route),
      markup: drawJunctions(wire),
      thick: wire.width > 1,
    }));
    return { nodes, edges };
  }, [parts, wires, library, locale, symbols]);

  return useMemo(() => {
    const nodes = still.nodes.map((node, place) => ({
      ...node,
      overlay: lampOf(parts[place]!, model, levels),
    }));
    const edges = still.edges.map((edge, place): CanvasEdge => {
      const value = valueOn(model.logic.signals.get(pinKey(wires[place]!.from)), levels);
      if (value === undefined) return { ...edge, look: 'unknown' };
      if (!edge.thick) return { ...edge, look: value ? 'high' : 'low' };
      const [x, y] = wires[place]!.route[0]!;
      return {
        ...edge,
        markup: `${edge.markup}<text class="value" x="${x + 2}" y="${y - 5}" font-size="11">${value}</text>`,
      };
    });
    return { nodes, edges, sketch };
  }, [still, parts, wires, model, levels]);
}
