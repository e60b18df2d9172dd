import { clearDocument } from 'y-indexeddb';

const copyPrefix = (userId: string) => `sintez:copy:${userId}:`;

/** The IndexedDB database with one person's copy of a document. Lab computers are shared, so copies are not. */
export const copyName = (userId: string, documentId: string) => copyPrefix(userId) + documentId;

/** One mark for each tab that wrote edits into the copy and has not seen the server acknowledge them. */
export const unsentMark = (copy: string, tab: number) => `${copy}:unsent:${tab}`;

/** A browser may refuse storage. Editing then goes on without a local copy. */
function withStorage<T>(act: (storage: Storage) => T): T | undefined {
  try {
    return act(localStorage);
  } catch {
    return undefined;
  }
}

export const unsentMarks = (copy: string): string[] =>
  withStorage(Object.keys)?.filter((key) => key.startsWith(`${copy}:unsent:`)) ?? [];

export const setMark = (mark: string) => withStorage((storage) => storage.setItem(mark, ''));

export const removeMark = (mark: string) => withStorage((storage) => storage.removeItem(mark));

/** Removes a person's copies from this browser, except those with edits that the server does not have. */
export async function clearLocalCopies(userId: string): Promise<void> {
  for (const { name } of await indexedDB.databases().catch(() => [])) {
    // Not awaited: the deletion of a copy waits until every tab has closed it.
    if (name?.startsWith(copyPrefix(userId)) && !unsentMarks(name).length) void clearDocument(name);
  }
}
