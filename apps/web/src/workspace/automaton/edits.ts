import { letterTable, type Sketch, type SketchArc } from '@sintez/core/sketch';
import { automatonEdits, automatonSnapshot, documentKinds } from '@sintez/documents';
import { layOutSketch } from '@sintez/render';
import type * as Y from 'yjs';
import { freePlace } from '../canvas/free-place.ts';
import type { Edits } from '../canvas/scene.ts';

/** All the arcs from one state to another are one edge of the canvas. */
export const edgeOf = ({ from, to }: Pick<SketchArc, 'from' | 'to'>): string => `${from} ${to}`;

const WORD = /[^\s,;∨|]+/g;
const isLetter = (word: string, letter: string) => word.normalize('NFKC') === letter.normalize('NFKC');

/** Goes on from the last letter: `z3` after `z2`. */
function nextLetter(letters: readonly string[]): string {
  const stem = /^(\p{L}+)\d+$/u.exec(letters.at(-1) ?? '')?.[1] ?? 'z';
  let number = 1;
  while (letters.includes(stem + number)) number++;
  return stem + number;
}

/** Over letters, a new arc takes the first one that its state has no arc for. */
export function addArc(doc: Y.Doc, sketch: Sketch, from: string, to: string): void {
  const table = sketch.settings.over === 'letters' ? letterTable(sketch) : undefined;
  const free = table?.letters.find((letter) => !table.cell(from, letter).arcs.length);
  if (table && !free && sketch.settings.inputs.length) addLetter(doc, table.letters);
  automatonEdits.addArc(doc, { from, to, condition: table ? (free ?? nextLetter(table.letters)) : '' });
}

/** From a table, where nobody points at a place. */
export function addState(doc: Y.Doc, { states }: Sketch): void {
  const { x = 0, y = 0 } = states.at(-1) ?? {};
  automatonEdits.addState(
    doc,
    {},
    freePlace(
      { x, y },
      states.map((state) => ({ ...state, width: 120, height: 100 })),
    ),
  );
}

export function addLetter(doc: Y.Doc, letters: readonly string[]): void {
  automatonEdits.changeSettings(doc, { inputs: [...letters, nextLetter(letters)] });
}

/** The letter of a cleared cell is declared, or its row would vanish with its last arc. */
export function setCell(
  doc: Y.Doc,
  sketch: Sketch,
  state: string,
  letter: string,
  cell: Partial<Pick<SketchArc, 'to' | 'output'>>,
): void {
  automatonEdits.setCell(doc, state, letter, cell);
  if (!cell.to && !cell.output && !sketch.settings.inputs.includes(letter))
    automatonEdits.changeSettings(doc, { inputs: letterTable(sketch).letters });
}

/** In the alphabet and on every arc. */
export function renameLetter(doc: Y.Doc, sketch: Sketch, letter: string, name: string): void {
  const renamed = (word: string) => (isLetter(word, letter) ? name : word);
  automatonEdits.changeSettings(doc, { inputs: letterTable(sketch).letters.map(renamed) });
  for (const { id, condition: old } of sketch.arcs) {
    const condition = old.replace(WORD, renamed);
    if (condition !== old) automatonEdits.changeArc(doc, id, { condition });
  }
}

export function removeLetter(doc: Y.Doc, sketch: Sketch, letter: string): void {
  const { letters } = letterTable(sketch);
  for (const { id, condition } of sketch.arcs) {
    const words: string[] = condition.match(WORD) ?? [];
    const others = words.filter((word) => !isLetter(word, letter));
    if (others.length === words.length) continue;
    if (others.length) automatonEdits.changeArc(doc, id, { condition: others.join(', ') });
    else automatonEdits.remove(doc, [id]);
  }
  automatonEdits.changeSettings(doc, { inputs: letters.filter((other) => other !== letter) });
}

export function editsOf(doc: Y.Doc, sketch: Sketch, onConnected: (edge: string) => void): Edits {
  return {
    add: (_, at) => automatonEdits.addState(doc, {}, at),
    connect({ node: from }, { node: to }) {
      addArc(doc, sketch, from, to);
      onConnected(edgeOf({ from, to }));
    },
    remove: ({ nodes, edges }) =>
      automatonEdits.remove(doc, [
        ...nodes,
        ...sketch.arcs.filter((arc) => edges.has(edgeOf(arc))).map(({ id }) => id),
      ]),
    copy: (nodes) =>
      automatonSnapshot({
        settings: { ...sketch.settings, initial: null },
        states: sketch.states.filter(({ id }) => nodes.has(id)),
        arcs: sketch.arcs.filter(({ from, to }) => nodes.has(from) && (to === null || nodes.has(to))),
      }),
    paste: (copied, offset) => automatonEdits.paste(doc, documentKinds.AUTOMATON.parse(copied), offset),
    arrange: async () => layOutSketch(sketch).states,
  };
}
