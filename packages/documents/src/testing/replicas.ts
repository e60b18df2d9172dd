import { Random } from '@sintez/core/search';
import * as Y from 'yjs';

const OWN = 'own';
const STEPS = 300;

/** People with a copy of one seeded document each, and their own undo. */
export function replicasOf(kind, content, count) {
  const server = new Y.Doc();
  kind.seed(server, content);
  return Array.from({ length: count }, (_, at) => {
    const doc = new Y.Doc();
    // Yjs settles a conflict by these, so a seed repeats only if they do.
    doc.clientID = at + 1;
    Y.applyUpdate(doc, Y.encodeStateAsUpdate(server));
    const undo = new Y.UndoManager(doc, { trackedOrigins: new Set([OWN]), captureTimeout: 0 });
    return { doc, undo, edit: (change) => doc.transact(() => change(doc), OWN) };
  });
}

export function sync(one, other) {
  Y.applyUpdate(one.doc, Y.encodeStateAsUpdate(other.doc, Y.encodeStateVector(one.doc)));
  Y.applyUpdate(other.doc, Y.encodeStateAsUpdate(one.doc, Y.encodeStateVector(other.doc)));
}

/** Three replicas edit, undo, redo and meet in pairs at random. Returns what each holds once all have met. */
export function editAtRandom(kind, seed, change) {
  const random = new Random(seed);
  const pick = (items) => items[random.below(items.length)];
  const replicas = replicasOf(kind, undefined, 3);
  for (let step = 0; step < STEPS; step++) {
    const [replica, choice] = [pick(replicas), random.below(20)];
    if (choice < 3) replica.undo.undo();
    else if (choice < 4) replica.undo.redo();
    else if (choice < 7) sync(replica, pick(replicas));
    else replica.edit((doc) => change(doc, pick));
  }
  for (const other of [1, 2, 1]) sync(replicas[0], replicas[other]);
  return replicas.map(({ doc }) => kind.snapshot(doc));
}
