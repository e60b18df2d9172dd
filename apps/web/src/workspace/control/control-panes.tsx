import { createContext, use, useState, type ReactNode } from 'react';
import { EditorAndResults, OnlyPane } from '../frame/panes.tsx';

/** Absent where the results cannot be widened. */
export const Widening = createContext<{ wide: boolean; toggle(): void } | undefined>(undefined);

/** A drawing beside its `ControlResults`, whose button may give them the whole width. */
export function ControlPanes({ editor, results }: { editor: ReactNode; results: ReactNode }) {
  const pane = use(OnlyPane);
  const [wide, setWide] = useState(false);
  return (
    <Widening value={pane ? undefined : { wide, toggle: () => setWide(!wide) }}>
      <OnlyPane value={pane ?? (wide ? 'results' : undefined)}>
        <EditorAndResults drawn editor={editor} results={results} />
      </OnlyPane>
    </Widening>
  );
}
