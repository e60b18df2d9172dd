import { append } from '../collections/groups.ts';
import { inputLetters, lettersIn } from './channels.ts';
import { isDash, isOtherwise, nameKey } from './names.ts';
import type { Sketch, SketchArc } from './sketch.ts';

export interface Cell {
  to: string | null;
  output: string;
  /** The ids of the arcs that take the letter. If they disagree, the cell shows the first. */
  arcs: string[];
}

interface CellEdit {
  put: SketchArc[];
  remove: string[];
}

/** A sketch over letters, as a table of states and letters. */
export function letterTable({ settings, arcs }: Sketch) {
  const names = inputLetters(
    settings.inputs,
    arcs.map(({ condition }) => condition),
  );
  const taking = new Map<string, SketchArc[]>();
  for (const arc of arcs) {
    const places = isOtherwise(arc.condition)
      ? ['else']
      : lettersIn(arc.condition, names).flatMap((letter) => names.placeOf(letter) ?? []);
    for (const key of new Set(places.map((place) => `${arc.from} ${place}`))) append(taking, key, arc);
  }
  return {
    letters: names.all,
    cell(state: string, letter: string): Cell {
      const own = taking.get(`${state} ${names.placeOf(letter)}`) ?? taking.get(`${state} else`) ?? [];
      return {
        to: own.find(({ to }) => to !== null)?.to ?? null,
        output: own.find(({ output }) => !isDash(output))?.output ?? '',
        arcs: own.map(({ id }) => id),
      };
    },
  };
}

/** The same for everyone who fills this cell, so that their edits merge into one arc. It sorts after `newId`s. */
function cellId(state: string, letter: string, taken: ReadonlySet<string>): string {
  let hash = 0xcbf29ce484222325n;
  for (const sign of `${state} ${nameKey(letter)}`)
    hash = BigInt.asUintN(64, (hash ^ BigInt(sign.codePointAt(0)!)) * 0x100000001b3n);
  const stem = `c${hash.toString(36).padStart(13, '0')}`;
  let id = stem;
  for (let copy = 2; taken.has(id); copy++) id = `${stem}-${copy}`;
  return id;
}

/** What leaves one arc, or none, on this letter, and every other cell as it is. */
export function cellEdit(
  sketch: Sketch,
  state: string,
  letter: string,
  change: Partial<Pick<Cell, 'to' | 'output'>>,
): CellEdit {
  const cell = letterTable(sketch).cell(state, letter);
  const { to = cell.to, output = cell.output } = change;
  const edit: CellEdit = { put: [], remove: [] };
  if (to === cell.to && output === cell.output && cell.arcs.length < 2) return edit;
  const names = inputLetters(sketch.settings.inputs, [letter]);
  for (const arc of sketch.arcs.filter(
    ({ id, condition }) => cell.arcs.includes(id) && !isOtherwise(condition),
  )) {
    const others = lettersIn(arc.condition, names).filter((other) => nameKey(other) !== nameKey(letter));
    if (others.length) edit.put.push({ ...arc, condition: others.join(', ') });
    else edit.remove.push(arc.id);
  }
  // An empty cell needs an arc only to keep its letter from “else”.
  const hasElse = sketch.arcs.some(({ from, condition }) => from === state && isOtherwise(condition));
  if (to === null && isDash(output) && !hasElse) return edit;
  const id = edit.remove.shift() ?? cellId(state, letter, new Set(sketch.arcs.map((arc) => arc.id)));
  edit.put.push({ id, from: state, to, condition: letter, output });
  return edit;
}
