import { groupBy } from '../../collections/groups.ts';
import { Component, pointOf } from '../drawings/component.ts';
import type { Point, Segment } from '../drawings/nets.ts';
import { below, readXml, type XmlNode } from '../drawings/xml.ts';

export interface DigitalFile {
  /** The attributes of the circuit itself. */
  settings: Component;
  /** By the label of a port: where a custom shape has its pin. */
  customPins: Map<string, Point>;
  parts: Component[];
  wires: Segment[];
}

const childrenByName = new WeakMap<XmlNode, Map<string, XmlNode[]>>();

/** A value that was saved once already is only a path to it, such as `../../visualElement[3]/entry`. */
function resolved(node: XmlNode | undefined): XmlNode | undefined {
  const steps = node?.attributes.get('reference')?.split('/') ?? [];
  return steps.reduce((at, step) => {
    if (!at || step === '..') return at?.parent;
    const [name = '', number = 1] = step.split(/[[\]]/);
    if (!childrenByName.has(at))
      childrenByName.set(
        at,
        groupBy(at.children, (child) => child.name),
      );
    return childrenByName.get(at)!.get(name)?.[Number(number) - 1];
  }, node);
}

const entriesOf = (map: XmlNode | undefined) =>
  below(map, 'entry').flatMap(({ children: [key, value] }) => {
    const node = resolved(value);
    return key && node ? [[key.text, node] as const] : [];
  });

/** A list, such as that of inverted inputs, becomes one item a line. */
const textOf = ({ attributes, children, text }: XmlNode): string =>
  attributes.get('rotation') ??
  attributes.get('v') ??
  (children.length ? children.map((child) => child.text).join('\n') : text);

export function digitalFileOf(text: string): DigitalFile {
  const root = readXml(text, 'circuit');
  // The first files had a grid of half the size.
  const scale = Number(below(root, 'version')[0]?.text ?? 0) ? 1 : 2;
  const pointIn = (node: XmlNode, name: string): Point => {
    const attributes = resolved(below(node, name)[0])?.attributes;
    const [x, y] = pointOf([attributes?.get('x'), attributes?.get('y')], node.place);
    return [scale * x, scale * y];
  };
  const attributesOf = (map?: XmlNode) => new Map(entriesOf(map).map(([key, node]) => [key, textOf(node)]));
  const [settings] = below(root, 'attributes');
  const shape = new Map(entriesOf(settings)).get('customShape');
  return {
    settings: new Component('', [0, 0], attributesOf(settings), root.place),
    customPins: new Map(
      entriesOf(below(shape, 'pins')[0]).map(([label, pin]) => [label, pointIn(pin, 'pos')]),
    ),
    parts: below(root, 'visualElements', 'visualElement').map((node) => {
      const name = below(node, 'elementName')[0]?.text.trim() ?? '';
      return new Component(
        name,
        pointIn(node, 'pos'),
        attributesOf(below(node, 'elementAttributes')[0]),
        node.place,
      );
    }),
    wires: below(root, 'wires', 'wire').map((wire) => [pointIn(wire, 'p1'), pointIn(wire, 'p2')]),
  };
}
