import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { linesOf, placeIn, type Line } from '../../formats/text.ts';
import { messages } from '../messages.ts';

export interface XmlNode {
  name: string;
  attributes: Map<string, string>;
  children: XmlNode[];
  text: string;
  parent?: XmlNode;
  place(): Place;
}

type Parsed = Record<string | symbol, unknown>;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  ignoreDeclaration: true,
  parseTagValue: false,
  processEntities: false,
  trimValues: false,
  captureMetaData: true,
});
const METADATA = XMLParser.getMetaDataSymbol() as symbol;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const decoded = (text: string) =>
  text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g,
    (_, name?: string, code?: string) => (name ? ENTITIES[name]! : String.fromCodePoint(Number(`0${code}`))),
  );

/** The number of the last of `items` that starts at or before `position`, or -1. They are in order. */
export function lastFrom(items: readonly { from: number }[], position: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle]!.from <= position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The root element, which must be called `root`. */
export function readXml(given: string, root: string): XmlNode {
  let lines: Line[] | undefined;
  const allLines = () => (lines ??= [...linesOf(given)]);
  const placeAt = (offset: number) => {
    const line = allLines()[lastFrom(allLines(), offset)]!;
    return placeIn(line, Math.min(offset - line.from, line.text.length));
  };
  // The parser would drop each CR, and its offsets would drift.
  const text = given.replaceAll('\r\n', ' \n').replaceAll('\r', '\n');
  const declaration = text.search(/<!(?:DOCTYPE|ENTITY)/i);
  if (declaration >= 0) refuse(messages.doctype(), placeAt(declaration));
  const start = text.length - text.trimStart().length;
  const verdict = XMLValidator.validate(text.slice(start));
  if (verdict !== true) {
    const line = allLines()[verdict.err.line - 1 + lastFrom(allLines(), start)];
    refuse(messages.xml(), line && placeIn(line));
  }
  let parsed: Parsed[];
  try {
    parsed = parser.parse(text) as Parsed[];
  } catch {
    return refuse(messages.xml(), placeAt(0));
  }

  function nodesOf(items: Parsed[], parent?: XmlNode): XmlNode[] {
    return items.flatMap((item) => {
      const name = Object.keys(item).find((key) => key !== ':@')!;
      const content = item[name];
      if (parent && typeof content === 'string') parent.text += decoded(content);
      if (!Array.isArray(content)) return [];
      const attributes = Object.entries(item[':@'] ?? {}).map(
        ([key, value]) => [key.slice(2), decoded(String(value))] as const,
      );
      const offset = (item[METADATA] as { startIndex?: number } | undefined)?.startIndex ?? 0;
      const node: XmlNode = {
        name,
        attributes: new Map(attributes),
        children: [],
        text: '',
        parent,
        place: () => placeAt(offset),
      };
      node.children = nodesOf(content as Parsed[], node);
      return node;
    });
  }
  return nodesOf(parsed).find(({ name }) => name === root) ?? refuse(messages.format());
}

/** The elements at a path of names below a node. */
export const below = (node: XmlNode | undefined, ...path: string[]): XmlNode[] =>
  path.reduce(
    (nodes, name) => nodes.flatMap(({ children }) => children.filter((child) => child.name === name)),
    node ? [node] : [],
  );
