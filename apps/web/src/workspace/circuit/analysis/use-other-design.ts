import type { Diagram } from '@sintez/core/diagram';
import { kindOf, type DocumentSnapshot } from '@sintez/documents';
import { useEffect, useMemo, useState } from 'react';
import { useViewer } from '../../../account/viewer.tsx';
import type { ListedDocument } from '../../frame/project.ts';
import { LiveDocument } from '../../live/live-document.ts';
import { useLibrary } from '../edit/use-library.ts';
import type { OtherDesign } from './analysis.worker.ts';

const NO_DIAGRAM: Diagram = { parts: [], wires: [], tests: [] };

/** Another document of the project, with its subcircuits. It is kept open, so it follows teammates' edits. */
export function useOtherDesign({ id, kind }: ListedDocument): OtherDesign | undefined {
  const { id: userId } = useViewer();
  const [snapshot, setSnapshot] = useState<DocumentSnapshot>();
  useEffect(() => {
    const live = new LiveDocument(id, userId);
    live.doc.on('update', () => setSnapshot(kindOf(kind).snapshot(live.doc)));
    return () => void live.close();
  }, [id, kind, userId]);
  const { library, loading } = useLibrary(id, snapshot?.kind === 'CIRCUIT' ? snapshot : NO_DIAGRAM);
  return useMemo(() => {
    if (!snapshot || loading) return undefined;
    if (snapshot.kind === 'CIRCUIT') return { id, diagram: snapshot, library };
    return snapshot.kind === 'FUNCTION' ? { source: snapshot.source } : undefined;
  }, [id, snapshot, library, loading]);
}
