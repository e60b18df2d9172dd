import type { Diagram, Library } from '@sintez/core/diagram';
import { documentKinds } from '@sintez/documents';
import { useEffect, useMemo, useState } from 'react';
import { useViewer } from '../../../account/viewer.tsx';
import { useProject } from '../../frame/project.ts';
import { LiveDocument } from '../../live/live-document.ts';

const usedBy = (diagram?: Diagram) =>
  diagram?.parts.flatMap((part) => (part.kind === 'subcircuit' ? part.document : [])) ?? [];

/** The documents that a circuit uses. */
export const useLibrary = (self: string, diagram: Diagram) => useCircuits(usedBy(diagram), self, diagram);

/** Some circuits and those that they use at any depth. All but `self` are kept open, to follow teammates' edits. */
export function useCircuits(
  ids: readonly string[],
  self?: string,
  diagram?: Diagram,
): { library: Library; loading: boolean } {
  const { id: userId } = useViewer();
  const { documents } = useProject();
  const [opened] = useState(() => new Map<string, LiveDocument>());
  const [known, setKnown] = useState<ReadonlyMap<string, Diagram>>(new Map());

  const circuits = new Map(
    documents.flatMap(({ id, kind, title }) => (kind === 'CIRCUIT' ? [[id, title]] : [])),
  );
  const used = new Set(ids.filter((id) => circuits.has(id)));
  for (const id of used) for (const inner of usedBy(known.get(id))) if (circuits.has(inner)) used.add(inner);
  const listed = JSON.stringify([...used].sort().map((id) => [id, circuits.get(id)]));
  const titles = useMemo(() => new Map<string, string>(JSON.parse(listed)), [listed]);

  useEffect(() => {
    for (const id of titles.keys()) {
      if (id === self || opened.has(id)) continue;
      const live = new LiveDocument(id, userId);
      const read = () => setKnown((last) => new Map(last).set(id, documentKinds.CIRCUIT.snapshot(live.doc)));
      live.doc.on('update', read);
      opened.set(id, live);
    }
  }, [titles, opened, self, userId]);

  useEffect(
    () => () => {
      for (const live of opened.values()) live.close();
      opened.clear();
    },
    [opened],
  );

  const own = self && titles.has(self) ? diagram : undefined;
  const library = useMemo(
    () =>
      new Map(
        [...titles].flatMap(([id, title]) => {
          const found = id === self ? own : known.get(id);
          return found ? [[id, { title, diagram: found }]] : [];
        }),
      ),
    [titles, known, own, self],
  );
  return { library, loading: library.size < titles.size };
}
