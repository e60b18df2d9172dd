import { setTimeout as sleep } from 'node:timers/promises';
import * as Y from 'yjs';
import { Random } from '../../../packages/core/src/search/random.ts';
import { createEditor } from '../../support/editor.ts';
import { connectTypist, type Seat } from './typist.ts';

/** Each editor types a letter and moves the cursor once a second. Gives the times until each teammate had it. */
export async function delaysAtOneEditASecond(url: string, seats: Seat[], seconds: number) {
  const editors = [];
  for (let from = 0; from < seats.length; from += 25) {
    const more = seats
      .slice(from, from + 25)
      .map(({ token, documentId }) => createEditor(url, token, documentId));
    await Promise.all(more.map(({ saved }) => saved()));
    editors.push(...more);
  }

  const typedAt = new Map<number, number[]>();
  const delays: number[] = [];
  for (const { provider } of editors)
    provider.document.on('afterTransaction', ({ local, beforeState, afterState }: Y.Transaction) => {
      if (local) return;
      for (const [client, end] of afterState)
        for (const at of typedAt.get(client)?.slice(beforeState.get(client) ?? 0, end) ?? [])
          delays.push(performance.now() - at);
    });

  const start = performance.now();
  const random = new Random(1);
  await Promise.all(
    editors.map(async ({ provider, text, saved }) => {
      const times: number[] = [];
      typedAt.set(provider.document.clientID, times);
      const phase = random.below(1000);
      for (let second = 0; second < seconds; second++) {
        // Counted from when the edit was due, so that a late load generator cannot hide a delay.
        const due = start + phase + second * 1000;
        await sleep(Math.max(0, due - performance.now()));
        times.push(Math.min(due, performance.now()));
        const at = random.below(text.length + 1);
        text.insert(at, 'x');
        provider.setAwarenessField('cursor', Y.createRelativePositionFromTypeIndex(text, at));
      }
      await saved();
    }),
  );
  await sleep(2000);
  for (const editor of editors) editor.close();
  return delays.sort((a, b) => a - b);
}

/** Acknowledged edits a second, when each editor sends the next as soon as the last is acknowledged. */
export async function throughput(url: string, seats: Seat[], seconds: number) {
  const typists = [];
  for (const seat of seats) typists.push(await connectTypist(url, seat));
  let edits = 0;
  const start = performance.now();
  await Promise.all(
    typists.map(async ({ text, saved }) => {
      for (; performance.now() - start < seconds * 1000; edits++) {
        text.insert(text.length, 'x');
        await saved();
      }
    }),
  );
  const rate = (edits * 1000) / (performance.now() - start);
  for (const typist of typists) typist.close();
  return rate;
}

/** Gives a document a past of single letters typed and deleted at random places, in forty sittings. */
export async function writePast(url: string, seat: Seat, edits: number) {
  const random = new Random(1);
  const doc = new Y.Doc();
  for (let sitting = 1; sitting <= 40; sitting++) {
    doc.clientID = sitting;
    const { text, saved, close } = await connectTypist(url, seat, doc);
    let at = 0;
    for (let edit = 0; edit < edits / 40; edit++) {
      if (edit % 5 === 0) at = random.below(text.length + 1);
      if (at && random.chance(300)) text.delete(--at, 1);
      else text.insert(at++, 'x');
    }
    await saved();
    close();
  }
  return doc.getText('source').toString();
}
