import assert from 'node:assert/strict';
import { kindOf } from '@sintez/documents';
import { changesBetween } from '@sintez/documents/changes';
import { drawChart, drawDiagram, drawSketch } from '@sintez/render';
import * as Y from 'yjs';
import { readTask, writeNotationTask } from '../../apps/server/src/documents/design-tasks.ts';
import { designKind } from '../../apps/server/src/documents/kinds/index.ts';
import { readable, unlessRefused } from './outcome.ts';

const DRAW = {
  CIRCUIT: (snapshot) => drawDiagram(snapshot, { library: new Map(), symbols: 'gost' }),
  AUTOMATON: (snapshot) => drawSketch(snapshot),
  GSA: (snapshot) => drawChart(snapshot, { locale: 'en' }),
};

export function seeded(snapshot) {
  const doc = new Y.Doc();
  kindOf(snapshot.kind).seed(doc, snapshot);
  return doc;
}

/** All that the server and an editor do with whatever a document holds. None of it may be refused. */
export function readDocument(kind, doc) {
  const snapshot = kindOf(kind).snapshot(doc);
  const stored = JSON.parse(JSON.stringify(snapshot));
  assert.doesNotThrow(() => kindOf(kind).restore(new Y.Doc(), kindOf(kind).parse(stored)));
  changesBetween(designKind(kind).empty, stored);
  readable(readTask({ id: 'own', title: 'Own', snapshot: stored, used: [] }).diagnostics);
  writeNotationTask(stored);
  unlessRefused(() => DRAW[kind]?.(snapshot));
}

export function openAsDocument(snapshot) {
  designKind(snapshot.kind).checkNew(snapshot);
  readDocument(snapshot.kind, seeded(snapshot));
}
