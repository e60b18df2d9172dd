import { refuse } from '@sintez/core/derivation';
import {
  MAX_PARTS,
  pinKey,
  type Diagram,
  type PartSpec,
  type PinRef,
  type VectorTest,
  type Wire,
} from '@sintez/core/diagram';
import type * as Y from 'yjs';
import { drivers, parts, tests } from './circuit-records.ts';
import { messages } from './messages.ts';
import type { Place } from './nodes.ts';
import { newId } from './records.ts';

type Fragment = Pick<Diagram, 'parts' | 'wires'>;

function requireRoom(doc: Y.Doc, more: number): void {
  if (parts.count(doc) + more > MAX_PARTS) refuse(messages.tooManyParts({ most: MAX_PARTS }));
}

/** The caller wraps each in a transaction with its own origin. */
export const circuitEdits = {
  addPart(doc: Y.Doc, spec: PartSpec & { label: string }, { x, y }: Place): string {
    requireRoom(doc, 1);
    const id = newId();
    parts.add(doc, { ...spec, id, x, y });
    return id;
  },

  changePart: (doc: Y.Doc, id: string, spec: PartSpec & { label: string }): void =>
    parts.change(doc, id, spec),

  removeParts(doc: Y.Doc, ids: Iterable<string>): void {
    const gone = new Set(ids);
    for (const id of gone) parts.delete(doc, id);
    for (const [key, from] of drivers.read(doc))
      if (gone.has(from.part) || gone.has(key.split('.')[0]!)) drivers.delete(doc, key);
  },

  connect: (doc: Y.Doc, { from, to }: Wire): void => drivers.set(doc, pinKey(to), from),

  disconnect: (doc: Y.Doc, to: PinRef): void => drivers.delete(doc, pinKey(to)),

  /** Adds a copy under new ids, and returns them. */
  paste(doc: Y.Doc, fragment: Fragment, offset: Place): string[] {
    requireRoom(doc, fragment.parts.length);
    const ids = new Map(fragment.parts.map(({ id }) => [id, newId()]));
    for (const part of fragment.parts)
      parts.add(doc, { ...part, id: ids.get(part.id)!, x: part.x + offset.x, y: part.y + offset.y });
    for (const { from, to } of fragment.wires) {
      const [source, target] = [ids.get(from.part), ids.get(to.part)];
      if (source && target)
        circuitEdits.connect(doc, { from: { ...from, part: source }, to: { ...to, part: target } });
    }
    return [...ids.values()];
  },

  saveTest: (doc: Y.Doc, test: VectorTest): void => tests.set(doc, test.id, test),

  removeTest: (doc: Y.Doc, id: string): void => tests.delete(doc, id),
};
