import { checkSketchSize, DEFAULT_SETTINGS, type Sketch, type SketchSettings } from '@sintez/core/sketch';
import type * as Y from 'yjs';
import { z } from 'zod';
import { arcs, settings, sketchShape, states } from './automaton-records.ts';
import { parseSnapshot, stampVersion, type KindDefinition, type Migration } from './kind.ts';

const migrations: Migration[] = [];
const version = migrations.length + 1;

const schema = z.object({ kind: z.literal('AUTOMATON'), version: z.number(), ...sketchShape });

export type AutomatonSnapshot = z.infer<typeof schema>;

const sketchIn = (sketch: Sketch): Sketch => ({
  settings: sketch.settings,
  states: sketch.states,
  arcs: sketch.arcs,
});

export function automatonSnapshot(sketch: Sketch): AutomatonSnapshot {
  checkSketchSize(sketch);
  return { kind: 'AUTOMATON', version, ...sketchIn(sketch) };
}

function snapshot(doc: Y.Doc): AutomatonSnapshot {
  const own = states.read(doc);
  const present = new Set<string | null>([null, ...own.map(({ id }) => id)]);
  const chosen = { ...DEFAULT_SETTINGS };
  for (const [key, record] of settings.read(doc)) {
    const value = record[key as keyof SketchSettings];
    if (value !== undefined) Object.assign(chosen, { [key]: value });
  }
  return {
    kind: 'AUTOMATON',
    version,
    settings: { ...chosen, initial: present.has(chosen.initial) ? chosen.initial : null },
    states: own,
    // An arc of a state that a teammate removed meanwhile is kept unseen, and comes back with the state on undo.
    arcs: arcs
      .read(doc)
      .flatMap(([id, arc]) => (present.has(arc.from) && present.has(arc.to) ? { id, ...arc } : [])),
  };
}

export function changeSettings(doc: Y.Doc, changed: Partial<SketchSettings>): void {
  for (const [key, value] of Object.entries(changed))
    if (value !== undefined) settings.set(doc, key, { [key]: value });
}

export function restoreSketch(doc: Y.Doc, sketch: Sketch, origin?: unknown): void {
  doc.transact(() => {
    changeSettings(doc, sketch.settings);
    states.replace(doc, sketch.states);
    arcs.replace(
      doc,
      sketch.arcs.map((arc) => [arc.id, arc]),
    );
  }, origin);
}

/** A drawn automaton, in the flat maps `states`, `places`, `arcs` and `settings`. */
export const automatonDocument: KindDefinition<AutomatonSnapshot, Sketch> = {
  version,
  seed(doc, content) {
    stampVersion(doc, version);
    if (content) restoreSketch(doc, content);
  },
  snapshot,
  parse: (json) => automatonSnapshot(parseSnapshot(json, schema, migrations)),
  restore: restoreSketch,
  read: sketchIn,
};
