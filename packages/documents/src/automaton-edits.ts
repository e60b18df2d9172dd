import {
  cellEdit,
  checkSketchSize,
  nextStateName,
  type Cell,
  type Sketch,
  type SketchArc,
  type SketchSettings,
  type SketchState,
} from '@sintez/core/sketch';
import type * as Y from 'yjs';
import { automatonDocument, changeSettings, restoreSketch } from './automaton-document.ts';
import { arcs, states } from './automaton-records.ts';
import type { Place } from './nodes.ts';
import { newId } from './records.ts';

type StateTexts = Partial<Pick<SketchState, 'name' | 'mark'>>;
type Fragment = Pick<Sketch, 'states' | 'arcs'>;

const { snapshot } = automatonDocument;

/** Adds or replaces states and arcs: all of them or, past a limit, none. */
function put(doc: Y.Doc, sketch: Sketch, fresh: Partial<Fragment>): void {
  const merged = <Item extends { id: string }>(old: Item[], more: Item[] = []) => [
    ...new Map([...old, ...more].map((item) => [item.id, item])).values(),
  ];
  checkSketchSize({
    ...sketch,
    states: merged(sketch.states, fresh.states),
    arcs: merged(sketch.arcs, fresh.arcs),
  });
  for (const state of fresh.states ?? []) states.add(doc, state);
  for (const arc of fresh.arcs ?? []) arcs.set(doc, arc.id, arc);
  const first = fresh.states?.[0];
  if (first && !sketch.states.length) changeSettings(doc, { initial: first.id });
}

/** The caller wraps each in a transaction with its own origin. Past a limit, each throws `InputError` and changes nothing. */
export const automatonEdits = {
  /** The first state is the initial one. */
  addState(doc: Y.Doc, { name, mark = '' }: StateTexts, { x, y }: Place): string {
    const [sketch, id] = [snapshot(doc), newId()];
    put(doc, sketch, { states: [{ id, name: name ?? nextStateName(sketch), mark, x, y }] });
    return id;
  },

  changeState(doc: Y.Doc, id: string, texts: StateTexts): void {
    const sketch = snapshot(doc);
    const state = sketch.states.find((other) => other.id === id);
    if (state) put(doc, sketch, { states: [{ ...state, ...texts }] });
  },

  addArc(doc: Y.Doc, arc: Pick<SketchArc, 'from' | 'to'> & Partial<Omit<SketchArc, 'id'>>): string {
    const id = newId();
    put(doc, snapshot(doc), { arcs: [{ condition: '', output: '', ...arc, id }] });
    return id;
  },

  changeArc(doc: Y.Doc, id: string, changed: Partial<Omit<SketchArc, 'id'>>): void {
    const arc = arcs.get(doc, id);
    if (arc) put(doc, snapshot(doc), { arcs: [{ ...arc, ...changed, id }] });
  },

  /** States and arcs alike. A state takes its arcs with it. */
  remove(doc: Y.Doc, ids: Iterable<string>): void {
    const gone = new Set<string | null>(ids);
    for (const { id } of states.read(doc)) if (gone.has(id)) states.delete(doc, id);
    for (const [id, { from, to }] of arcs.read(doc))
      if (gone.has(id) || gone.has(from) || gone.has(to)) arcs.delete(doc, id);
  },

  setInitial: (doc: Y.Doc, id: string): void => changeSettings(doc, { initial: id }),

  changeSettings(doc: Y.Doc, changed: Partial<SketchSettings>): void {
    checkSketchSize({ settings: { ...snapshot(doc).settings, ...changed }, states: [], arcs: [] });
    changeSettings(doc, changed);
  },

  setCell(doc: Y.Doc, state: string, letter: string, change: Partial<Pick<Cell, 'to' | 'output'>>): void {
    const sketch = snapshot(doc);
    const edit = cellEdit(sketch, state, letter, change);
    put(doc, sketch, { arcs: edit.put });
    for (const id of edit.remove) arcs.delete(doc, id);
  },

  /** Adds a copy under new ids, and returns those of its states. A name that is taken becomes the next free one. */
  paste(doc: Y.Doc, fragment: Fragment, offset: Place): string[] {
    const sketch = snapshot(doc);
    checkSketchSize({ ...sketch, ...fragment });
    const ids = new Map(fragment.states.map(({ id }) => [id, newId()]));
    const taken = new Set(sketch.states.map(({ name }) => name));
    const named: { name: string }[] = [...fragment.states, ...sketch.states];
    const copies = fragment.states.map(({ id, name, mark, x, y }) => {
      const free = taken.has(name) ? nextStateName({ states: named }) : name;
      named.push({ name: free });
      return { id: ids.get(id)!, name: free, mark, x: x + offset.x, y: y + offset.y };
    });
    const joined = fragment.arcs.flatMap((arc) => {
      const [from, to] = [ids.get(arc.from), arc.to === null ? null : ids.get(arc.to)];
      return from && to !== undefined ? { ...arc, id: newId(), from, to } : [];
    });
    put(doc, sketch, { states: copies, arcs: joined });
    return [...ids.values()];
  },

  replace(doc: Y.Doc, sketch: Sketch): void {
    checkSketchSize(sketch);
    restoreSketch(doc, sketch);
  },
};
